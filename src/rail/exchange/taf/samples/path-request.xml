<?xml version="1.0" encoding="UTF-8"?>
<PathRequestMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.5" xmlns:taf="http://www.era.europa.eu/schemes/TAFTSI/3.5">
  <MessageHeader>
    <MessageReference><MessageType>2006</MessageType><MessageTypeVersion>3.5.2</MessageTypeVersion><MessageIdentifier>example-2006</MessageIdentifier><MessageDateTime>2026-03-01T09:00:00+01:00</MessageDateTime></MessageReference>
    <Sender>9991</Sender>
    <Recipient>9992</Recipient>
  </MessageHeader>
  <AdministrativeContactInformation><Name>Planning desk</Name></AdministrativeContactInformation>
  <MessageStatus>1</MessageStatus>
  <TypeOfRequest>2</TypeOfRequest>
  <TypeOfInformation>4</TypeOfInformation>
  <TrainInformation>
    <PlannedJourneyLocation>
      <CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>00101</LocationPrimaryCode><PrimaryLocationName>Aubach</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="ELD"><Time>08:00:00</Time><Offset>0</Offset></Timing></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>01</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedJourneyLocation>
      <CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>103</LocationPrimaryCode><PrimaryLocationName>Grenzau</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="ELA"><Time>09:00:00</Time><Offset>0</Offset></Timing><DwellTime>10</DwellTime></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>02</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedJourneyLocation>
      <CountryCodeISO>CH</CountryCodeISO><LocationPrimaryCode>104</LocationPrimaryCode><PrimaryLocationName>Dornwil</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="LLA"><Time>10:30:00</Time><Offset>0</Offset></Timing></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>03</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedCalendar><BitmapDays>1</BitmapDays><ValidityPeriod><StartDateTime>2026-04-02T00:00:00</StartDateTime><EndDateTime>2026-04-02T00:00:00</EndDateTime></ValidityPeriod></PlannedCalendar>
    <PathPlanningReferenceLocation><CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>00101</LocationPrimaryCode><PrimaryLocationName>Aubach</PrimaryLocationName></PathPlanningReferenceLocation>
  </TrainInformation>
  <PathInformation>
    <PlannedJourneyLocation>
      <CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>00101</LocationPrimaryCode><PrimaryLocationName>Aubach</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="ELD"><Time>08:00:00</Time><Offset>0</Offset></Timing></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>01</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedJourneyLocation>
      <CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>103</LocationPrimaryCode><PrimaryLocationName>Grenzau</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="ELA"><Time>09:00:00</Time><Offset>0</Offset></Timing><DwellTime>10</DwellTime></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>02</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedJourneyLocation>
      <CountryCodeISO>CH</CountryCodeISO><LocationPrimaryCode>104</LocationPrimaryCode><PrimaryLocationName>Dornwil</PrimaryLocationName>
      <TimingAtLocation><Timing taf:TimingQualifierCode="LLA"><Time>10:30:00</Time><Offset>0</Offset></Timing></TimingAtLocation>
      <ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM>
      <OperationalTrainNumber>47001</OperationalTrainNumber><JourneyLocationTypeCode>03</JourneyLocationTypeCode>
    </PlannedJourneyLocation>
    <PlannedCalendar><BitmapDays>1</BitmapDays><ValidityPeriod><StartDateTime>2026-04-02T00:00:00</StartDateTime><EndDateTime>2026-04-02T00:00:00</EndDateTime></ValidityPeriod></PlannedCalendar>
  </PathInformation>
</PathRequestMessage>
