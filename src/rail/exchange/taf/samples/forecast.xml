<?xml version="1.0" encoding="UTF-8"?>
<TrainRunningForecastMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.5">
  <MessageHeader>
    <MessageReference><MessageType>4004</MessageType><MessageTypeVersion>3.5.2</MessageTypeVersion><MessageIdentifier>example-4004</MessageIdentifier><MessageDateTime>2026-03-27T23:26:00+01:00</MessageDateTime></MessageReference>
    <Sender>9991</Sender>
    <Recipient>9992</Recipient>
  </MessageHeader>
  <MessageStatus>1</MessageStatus>
  <OperationalTrainNumberIdentifier><OperationalTrainNumber>47001</OperationalTrainNumber></OperationalTrainNumberIdentifier>
  <TrainLocationReport>
    <Location><CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>103</LocationPrimaryCode><PrimaryLocationName>Grenzau</PrimaryLocationName></Location>
    <LocationDateTime>2026-03-28T00:03:00+01:00</LocationDateTime>
    <TrainLocationStatus>03</TrainLocationStatus>
  </TrainLocationReport>
  <TrainLocationReport>
    <Location><CountryCodeISO>CH</CountryCodeISO><LocationPrimaryCode>104</LocationPrimaryCode><PrimaryLocationName>Dornwil</PrimaryLocationName></Location>
    <LocationDateTime>2026-03-28T01:12:00+01:00</LocationDateTime>
    <TrainLocationStatus>01</TrainLocationStatus>
  </TrainLocationReport>
</TrainRunningForecastMessage>
