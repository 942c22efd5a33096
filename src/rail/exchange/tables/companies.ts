import { Refusal } from '../../graph/draft';
import { allCompanies } from '../../places/company';
import type { Table } from './table';

export const companies: Table<'companies'> = {
  read(intake, rows, own) {
    for (const row of rows) {
      intake.attempt(row.where, () => {
        const { company, companyCode } = row.cells;
        if (!company) throw new Refusal('It names no company.');
        own.check(row);
        own.take(intake.listedCompany(company, companyCode || undefined), row);
      });
    }
  },
  write: (data) =>
    allCompanies(data).map(({ id, name, code = '' }) => ({ id, cells: { company: name, companyCode: code } })),
};
