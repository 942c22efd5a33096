<?xml version="1.0" encoding="UTF-8"?>
<TrainCompositionMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.5">
  <MessageHeader>
    <MessageReference><MessageType>3003</MessageType><MessageTypeVersion>3.5.2</MessageTypeVersion><MessageIdentifier>example-3003</MessageIdentifier><MessageDateTime>2026-03-27T21:50:00+01:00</MessageDateTime></MessageReference>
    <Sender>9991</Sender>
    <Recipient>9992</Recipient>
  </MessageHeader>
  <MessageStatus>1</MessageStatus>
  <OperationalTrainNumberIdentifier><OperationalTrainNumber>47001</OperationalTrainNumber></OperationalTrainNumberIdentifier>
  <TrainCompositionJourneySection>
    <JourneySection>
      <JourneySectionOrigin><CountryCodeISO>DE</CountryCodeISO><LocationPrimaryCode>00101</LocationPrimaryCode><PrimaryLocationName>Aubach</PrimaryLocationName></JourneySectionOrigin>
      <JourneySectionDestination><CountryCodeISO>CH</CountryCodeISO><LocationPrimaryCode>104</LocationPrimaryCode><PrimaryLocationName>Dornwil</PrimaryLocationName></JourneySectionDestination>
      <ResponsibilityActualSection><ResponsibleRU>9991</ResponsibleRU><ResponsibleIM>9992</ResponsibleIM></ResponsibilityActualSection>
    </JourneySection>
    <TrainRunningData><TrainRunningTechData><TrainType>2</TrainType><TrainWeight>210</TrainWeight><TrainLength>0059</TrainLength></TrainRunningTechData></TrainRunningData>
    <LocoIdent><TractionType>01</TractionType><LocoNumber>918061850016</LocoNumber><TractionMode>11</TractionMode></LocoIdent>
    <WagonData>
      <WagonNumberFreight>378078980620</WagonNumberFreight><WagonTrainPosition>2</WagonTrainPosition><WagonOperationalData/>
      <WagonTechData><LengthOverBuffers>1964</LengthOverBuffers><WagonNumberOfAxles>4</WagonNumberOfAxles><WagonWeightEmpty>20000</WagonWeightEmpty></WagonTechData>
    </WagonData>
    <WagonData>
      <WagonNumberFreight>218124712173</WagonNumberFreight><WagonTrainPosition>1</WagonTrainPosition><WagonOperationalData/>
      <WagonTechData><LengthOverBuffers>1964</LengthOverBuffers><WagonNumberOfAxles>4</WagonNumberOfAxles><WagonWeightEmpty>20000</WagonWeightEmpty></WagonTechData>
    </WagonData>
  </TrainCompositionJourneySection>
</TrainCompositionMessage>
