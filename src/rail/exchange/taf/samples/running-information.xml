<?xml version="1.0" encoding="UTF-8"?>
<TrainRunningInformationMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.5">
  <MessageHeader>
    <MessageReference><MessageType>4005</MessageType><MessageTypeVersion>3.5.2</MessageTypeVersion><MessageIdentifier>example-4005</MessageIdentifier><MessageDateTime>2026-03-27T23:25:00+01:00</MessageDateTime></MessageReference>
    <Sender>9991</Sender>
    <Recipient>9992</Recipient>
  </MessageHeader>
  <MessageStatus>1</MessageStatus>
  <OperationalTrainNumberIdentifier><OperationalTrainNumber>47001</OperationalTrainNumber></OperationalTrainNumberIdentifier>
  <TrainLocationReport>
    <Location><CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>102</LocationPrimaryCode><PrimaryLocationName>Birkel</PrimaryLocationName></Location>
    <LocationDateTime>2026-03-27T22:24:00Z</LocationDateTime>
    <TrainLocationStatus>05</TrainLocationStatus>
  </TrainLocationReport>
</TrainRunningInformationMessage>
