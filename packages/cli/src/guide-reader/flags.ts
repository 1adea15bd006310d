import { Option } from 'commander';

export function realmToReadFlag(): Option {
  return new Option('-r, --realm <name[@version]>', 'where to look; else in each realm, at its default version');
}
