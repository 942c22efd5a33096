export const TWO_NIGHTS = {
  name: 'nights.csv',
  text: `train,date,location,arrival,departure,stop
700,2026-05-04,Avik,,22:00,
700,2026-05-04,Corve,23:40,23:40,no
700,2026-05-04,Foss,03:00,,
702,2026-05-05,Foss,,21:00,
702,2026-05-05,Avik,23:30,,
`,
};
