import { loadBase, R4 } from './realms/bases.js';
import type { InstalledRealms } from './realms/installed.js';
import { loadRealm, realmsOfProfile, type RealmChoice } from './realms/load.js';
import { realmsHolding, releaseOfRealm, resolveSetup, type ResolvedSetup } from './resolve-setup.js';
import type { Setup } from './setup.js';
import {
  createValidator,
  declaredProfiles,
  releasesThatFit,
  type FhirBase,
  type Input,
  type Options,
  type Realm,
  type Result,
  type Validator,
} from '@fhir-realms/core';
import { sourceResult } from '@fhir-realms/core/node';

const MOST_REMEMBERED = 1000;

interface Built {
  validator: Validator;
  base: FhirBase;
}

interface Selection extends Built {
  /** Nothing told the FHIR version, so R4 is a guess. */
  isGuess: boolean;
}

/**
 * Gives each input a validator with the realms that were asked for and those that its `meta.profile` names, and no
 * other. So a result never depends on what came before it, or on which thread or shard it fell to.
 */
export class Validators {
  readonly options: Options;
  readonly notes: readonly string[];
  /** Where the setup tells one. */
  readonly fhirVersion: string | undefined;
  private readonly byRealms = new Map<string, Promise<Built>>();
  private readonly byProfiles = new Map<string, Selection>();

  private constructor(
    private readonly setup: Setup,
    private readonly resolved: ResolvedSetup,
    private readonly realms: InstalledRealms,
  ) {
    this.options = setup.options;
    this.notes = resolved.notes;
    this.fhirVersion = resolved.releases.length === 1 ? resolved.releases[0] : undefined;
  }

  static async create(setup: Setup, realms: InstalledRealms): Promise<Validators> {
    return new Validators(setup, await resolveSetup(setup, realms), realms);
  }

  async validate(input: Input): Promise<Result> {
    const declared = declaredProfiles(input);
    const { validator, base, isGuess } = this.byProfiles.get(declared.join(' ')) ?? (await this.select(declared));
    const { profiles } = this.setup;
    const result = profiles.length > 0 ? validator.validate(input, { profiles }) : validator.validate(input);
    if (isGuess && !result.valid) this.suggestRealms(input, result, base);
    return result;
  }

  /** For a server, where each input brings its own language, and profiles besides those of the setup. */
  async validateAsAsked(
    input: Input,
    { profiles, locale }: { profiles: string[]; locale: string },
  ): Promise<{ result: Result; base: FhirBase }> {
    const holding = await realmsHolding(profiles, this.resolved, this.realms);
    const { validator, base, isGuess } = await this.choose(declaredProfiles(input), holding);
    const result = validator.validate(input, { profiles: [...this.setup.profiles, ...profiles], locale });
    if (isGuess && !result.valid) this.suggestRealms(input, result, base, locale);
    return { result, base };
  }

  /** For commands that do something else with an input than validate it. */
  async validatorFor(input: Input): Promise<Validator> {
    return (await this.select(declaredProfiles(input))).validator;
  }

  private async select(declared: readonly string[]): Promise<Selection> {
    const selection = await this.choose(declared, []);
    if (this.byProfiles.size >= MOST_REMEMBERED) this.byProfiles.clear();
    this.byProfiles.set(declared.join(' '), selection);
    return selection;
  }

  private async choose(declared: readonly string[], holding: readonly RealmChoice[]): Promise<Selection> {
    const { asked, implied, releases } = this.resolved;
    const named = [...implied, ...holding, ...declared.flatMap((profile) => realmsOfProfile(profile, this.realms))];
    // Among several FHIR versions that were asked for, the validator chooses.
    const told = releases.length > 0 ? releases : named.slice(0, 1).map(releaseOfRealm);
    const isAsked = ({ installed }: RealmChoice): boolean => asked.some((choice) => choice.installed === installed);
    // Of a realm that was asked for, another guide version is needed only where the profile points to it.
    const available = named.filter(
      (choice) => told.includes(releaseOfRealm(choice)) && (choice.guideVersion !== undefined || !isAsked(choice)),
    );
    return { ...(await this.validator(told[0] ?? R4, asked, available)), isGuess: told.length === 0 };
  }

  private validator(release: string, asked: readonly RealmChoice[], available: readonly RealmChoice[]): Promise<Built> {
    const others = new Map(available.map((choice) => [nameOf(choice), choice]));
    for (const choice of asked) others.delete(nameOf(choice));
    const names = [...others.keys()].sort();
    const key = [release, ...asked.map(nameOf), '+', ...names].join(' ');
    const validator =
      this.byRealms.get(key) ??
      this.build(
        release,
        asked,
        names.flatMap((name) => others.get(name) ?? []),
      );
    this.byRealms.set(key, validator);
    return validator;
  }

  private async build(
    release: string,
    asked: readonly RealmChoice[],
    available: readonly RealmChoice[],
  ): Promise<Built> {
    const load = (choices: readonly RealmChoice[]): Promise<Realm[]> =>
      Promise.all(choices.map((choice) => loadRealm(choice, this.setup.settings)));
    const [realms, availableRealms] = await Promise.all([load(asked), load(available)]);
    const base =
      [...realms, ...availableRealms].find((realm) => realm.base.fhirVersion === release)?.base ??
      (await loadBase(release, this.realms));
    const { packages } = this.resolved;
    return { validator: createValidator({ ...this.options, base, realms, availableRealms, packages }), base };
  }

  /** Where the validator has named another release, this adds the installed realms that are built on it. */
  private suggestRealms(input: Input, { issues }: Result, base: FhirBase, locale = this.options.locale): void {
    const hint = issues.find(({ rule, severity }) => rule === 'fhir-version' && severity === 'warning');
    if (!hint) return;
    const others = releasesThatFit(input, base).map(({ fhirVersion }) => fhirVersion);
    const realms = this.realms.filter(({ manifest }) => others.includes(manifest.fhirVersion));
    if (realms.length === 0) return;
    const flags = [
      ...realms.map(({ manifest }) => `--realm ${manifest.name}`),
      ...others.map((other) => `--fhir-version ${other}`),
    ];
    const params = { version: base.fhirVersion, other: others.join(' | '), expected: flags.join(' | ') };
    hint.message = sourceResult('fhir-version/guessed', params, { locale }).issues[0]?.message ?? hint.message;
  }
}

function nameOf({ installed: { manifest }, guideVersion }: RealmChoice): string {
  return `${manifest.name}@${guideVersion ?? manifest.versions[0]?.version}`;
}
