import type { Example, Offer } from '../engine/protocol.js';
import type { Choice, SiteIndex } from '../site-index.js';
import type { Words } from '../words/index.js';
import { create, find } from './dom.js';

export interface ChoiceListeners {
  onRealm(realm: string | undefined, version: string | undefined): void;
  onRelease(fhirVersion: string | undefined): void;
  onProfile(profile: string | undefined): void;
  onExample(example: Example): void;
}

/** The lists of realms, versions, releases, profiles and examples. */
export class Choices {
  private readonly realm = find('realm', HTMLSelectElement);
  private readonly version = find('version', HTMLSelectElement);
  private readonly release = find('release', HTMLSelectElement);
  private readonly profile = find('profile', HTMLSelectElement);
  private readonly example = find('example', HTMLSelectElement);
  private examples: readonly Example[] = [];

  constructor(
    private readonly index: SiteIndex,
    { onRealm, onRelease, onProfile, onExample }: ChoiceListeners,
  ) {
    this.realm.addEventListener('change', () => onRealm(this.realm.value || undefined, undefined));
    this.version.addEventListener('change', () => onRealm(this.realm.value, this.version.value));
    this.release.addEventListener('change', () => onRelease(this.release.value || undefined));
    this.profile.addEventListener('change', () => onProfile(this.profile.value || undefined));
    this.example.addEventListener('change', () => {
      const example = this.examples[Number.parseInt(this.example.value)];
      if (example) onExample(example);
    });
  }

  show(choice: Choice, { profiles, examples }: Offer, loaded: Example | undefined, words: Words): void {
    const manifests = this.index.realms.map(({ manifest }) => manifest).sort((a, b) => a.title.localeCompare(b.title));
    const picked = manifests.find(({ name }) => name === choice.realm);
    const realms = manifests.map(({ title, name }) => new Option(title, name));
    fill(this.realm, [new Option(words.byMetaProfile, ''), ...realms], choice.realm);

    const versions = picked?.versions.map(({ version }) => new Option(version)) ?? [new Option('—')];
    fill(this.version, versions, choice.version);

    // A realm has one release.
    const releases = (picked ? [picked.fhirVersion] : Object.keys(this.index.bases).sort()).map(
      (one) => new Option(one),
    );
    fill(this.release, picked ? releases : [new Option(words.automatic, ''), ...releases], choice.fhirVersion);

    const byDefault = new Option(picked ? words.byDefault : words.byMetaProfile, '');
    fill(this.profile, [byDefault, ...profiles.map(({ name, url }) => new Option(name, url))], choice.profile);

    this.examples = examples;
    const groups = profiles.flatMap(({ name, url }) => {
      const own = examples.filter(({ profile }) => profile === url).sort((a, b) => Number(b.valid) - Number(a.valid));
      const options = own.map((one) => new Option(`${one.valid ? '✓' : '✗'} ${one.name}`, `${examples.indexOf(one)}`));
      return options.length > 0 ? [Object.assign(create('optgroup', '', ...options), { label: name })] : [];
    });
    const prompt = new Option(picked ? words.pickExample : words.pickRealm, '');
    fill(this.example, [prompt, ...groups], loaded && `${examples.indexOf(loaded)}`);
  }

  /** Once the text is edited it is no longer that example, which can then be loaded again. */
  forgetExample(): void {
    this.example.selectedIndex = 0;
  }
}

function fill(select: HTMLSelectElement, children: readonly HTMLElement[], value: string | undefined): void {
  select.replaceChildren(...children);
  select.value = value ?? '';
  if (select.selectedIndex < 0) select.selectedIndex = 0;
  select.disabled = select.options.length < 2;
}
