import { ROLES, type Role } from '../../../rail/time/roles';
import { Select } from '../../ui/fields';

const OPTIONS = ROLES.map((value) => ({ value, label: value }));

export function RoleSelect({
  label = 'Planned or actual',
  ...props
}: {
  label?: string;
  hideLabel?: boolean;
  value: Role;
  onChange: (role: Role) => void;
}) {
  return <Select label={label} options={OPTIONS} {...props} />;
}
