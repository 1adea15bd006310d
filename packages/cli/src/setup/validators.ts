import { renumbered } from '../report/consequences.js';
import type { InstalledRealms } from './realms/installed.js';
import { loadBase, loadRealm, R2B, R4, realmsOfProfile, type RealmChoice } from './realms/load.js';
import { realmsHolding, releaseOfRealm, resolveSetup, type ResolvedSetup } from './resolve-setup.js';
import type { Setup } from './setup.js';
import {
  createValidator,
  declaredProfiles,
  describeRule,
  type FhirBase,
  type Input,
  type Issue,
  type Options,
  type Realm,
  type Result,
  type Validator,
} from '@fhir-realms/core';
import { sourceResult } from '@fhir-realms/core/node';

const MOST_REMEMBERED = 1000;

/** Faults of the text, which no FHIR version would mend. */
const TEXT_RULE = /^(?:input|json|xml|limit)-/;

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
  private readonly byRealms = new Map<string, Promise<Built>>();
  private readonly byProfiles = new Map<string, Selection>();
  private legacyRealms: string[] | undefined;

  private constructor(
    private readonly setup: Setup,
    private readonly resolved: ResolvedSetup,
    private readonly realms: InstalledRealms,
  ) {
    this.options = setup.options;
    this.notes = resolved.notes;
  }

  static async create(setup: Setup, realms: InstalledRealms): Promise<Validators> {
    return new Validators(setup, await resolveSetup(setup, realms), realms);
  }

  async validate(input: Input): Promise<Result> {
    const declared = declaredProfiles(input);
    const { validator, isGuess } = this.byProfiles.get(declared.join(' ')) ?? (await this.select(declared));
    const { profiles } = this.setup;
    const result = profiles.length > 0 ? validator.validate(input, { profiles }) : validator.validate(input);
    if (isGuess && !result.valid && result.issues.some(isStructureError)) await this.askForRealm(input, result);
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
    if (isGuess && result.issues.some(isStructureError)) await this.askForRealm(input, result, locale);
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

  private async askForRealm(input: Input, result: Result, locale = this.options.locale): Promise<void> {
    this.legacyRealms ??= this.realms
      .filter(({ manifest }) => manifest.fhirVersion === R2B)
      .map(({ manifest }) => manifest.name);
    if (this.legacyRealms.length === 0) return;
    const { issues } = (await this.validator(R2B, [], [])).validator.validate(input);
    if (issues.some(isStructureError)) return;
    const expected = [...this.legacyRealms.map((name) => `--realm ${name}`), `--fhir-version ${R2B}`].join(' | ');
    const hint = sourceResult(
      'fhir-version/guessed',
      { version: R4, other: R2B, expected },
      { ...this.options, locale },
    );
    result.issues = renumbered([...hint.issues, ...result.issues], result.issues);
    if (result.suppressed)
      result.suppressed = result.suppressed.map((count, index) => count + (hint.suppressed?.[index] ?? 0));
  }
}

function nameOf({ installed: { manifest }, guideVersion }: RealmChoice): string {
  return `${manifest.name}@${guideVersion ?? manifest.versions[0]?.version}`;
}

function isStructureError({ severity, rule }: Issue): boolean {
  return severity === 'error' && describeRule(rule)?.type === 'structure' && !TEXT_RULE.test(rule);
}
