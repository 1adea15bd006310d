import { EngineClient, EngineStopped } from './engine/client.js';
import type { Example, Offer, Report } from './engine/protocol.js';
import type { Choice, SiteIndex } from './site-index.js';
import { Choices } from './view/choices.js';
import { find } from './view/dom.js';
import { Editor } from './view/editor.js';
import { watchFiles } from './view/files.js';
import { IssuePanel } from './view/issues.js';
import { RulePanel } from './view/rules.js';
import { WORDS, type PageLocale, type Words } from './words/index.js';

/** Milliseconds. */
const TYPING_PAUSE = 150;
const PATIENCE = 400;

const NO_OFFER: Offer = { profiles: [], examples: [] };

/** What the user has picked and typed, and what follows from each change. */
export class App {
  private readonly engine = new EngineClient();
  private readonly editor = new Editor(find('editor', HTMLElement), () => this.onEdit());
  private readonly issues = new IssuePanel((issue) => this.editor.goTo(issue));
  private readonly rules = new RulePanel();
  private readonly choices: Choices;
  private choice: Choice = {};
  private offer = NO_OFFER;
  private example: Example | undefined;
  /** A file is validated as bytes until it is edited, so that a wrong encoding is found. */
  private bytes: ArrayBuffer | undefined;
  /** Counts changes, so that a report on an earlier state is never shown. */
  private revision = 0;
  private timer: number | undefined;
  private isChecking = false;

  constructor(
    index: SiteIndex,
    private locale: PageLocale,
  ) {
    this.choices = new Choices(index, {
      onRealm: (realm, version) => {
        void this.pick({ realm, version, profile: realm === this.choice.realm ? this.choice.profile : undefined });
      },
      onRelease: (fhirVersion) => void this.pick({ fhirVersion, profile: this.choice.profile }),
      onProfile: (profile) => {
        this.choice.profile = profile;
        this.checkSoon();
      },
      onExample: (example) => this.loadExample(example),
    });
    watchFiles((file) => void this.loadFile(file).catch((error) => this.fail(error)));
    this.rules.show([], this.words);
    this.editor.speak(this.words);
    void this.pick(index.start);
  }

  speak(locale: PageLocale): void {
    this.locale = locale;
    this.editor.speak(this.words);
    this.showChoices();
    this.checkSoon();
  }

  private get words(): Words {
    return WORDS[this.locale];
  }

  /** The profile stays picked if the realm has one of that URL or name. */
  private async pick({ realm, version, fhirVersion, profile }: Choice): Promise<void> {
    const choice: Choice = (this.choice = { realm, version, fhirVersion });
    this.revision++;
    this.offer = NO_OFFER;
    this.showChoices();
    this.issues.showState('working', this.words);
    try {
      const offer = await this.engine.call('offer', choice);
      if (choice !== this.choice) return;
      this.offer = offer;
      choice.profile = offer.profiles.find(({ url, name }) => url === profile || name === profile)?.url;
      this.showChoices();
      this.checkSoon();
    } catch (error) {
      this.fail(error);
    }
  }

  private loadExample(example: Example): void {
    this.editor.replace(example.text);
    this.example = example;
    this.choice.profile = example.claimsProfile ? undefined : example.profile;
    this.showChoices();
  }

  private async loadFile(file: File): Promise<void> {
    const bytes = await file.arrayBuffer();
    this.editor.replace(await this.engine.call('decode', bytes));
    this.bytes = bytes;
    this.checkSoon();
  }

  private onEdit(): void {
    this.bytes = this.example = undefined;
    this.choices.forgetExample();
    this.checkSoon(TYPING_PAUSE);
  }

  private checkSoon(delay = 0): void {
    this.revision++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), delay);
  }

  /** One check at a time. If anything changed meanwhile, another follows. */
  private async check(): Promise<void> {
    if (this.isChecking) return;
    const { revision, choice, locale } = this;
    const { text } = this.editor;
    const input = this.bytes ?? (text.trim() === '' ? undefined : text);
    if (input === undefined && choice.profile === undefined) return this.show(undefined);
    this.isChecking = true;
    const slow = setTimeout(() => this.issues.showState('working', this.words), PATIENCE);
    try {
      const report = await this.engine.call('check', choice, input, locale);
      if (revision === this.revision) this.show(report);
    } catch (error) {
      this.fail(error);
    } finally {
      clearTimeout(slow);
      this.isChecking = false;
      if (revision !== this.revision) this.checkSoon();
    }
  }

  private show(report: Report | undefined): void {
    this.editor.mark(report?.result?.issues ?? []);
    if (report?.result) this.issues.show(report.result, report, this.words);
    else this.issues.showState('empty', this.words);
    // Half-typed text names no profile, and its author still wants the rules.
    const isUnread = report?.result?.profiles.length === 0 && report.profiles.length === 0;
    this.rules.show(isUnread ? undefined : (report?.profiles ?? []), this.words);
  }

  private fail(error: unknown): void {
    this.editor.mark([]);
    const reason = error instanceof EngineStopped ? this.words.stopped : (error as Error).message;
    this.issues.showState('failed', this.words, reason);
  }

  private showChoices(): void {
    this.choices.show(this.choice, this.offer, this.example, this.words);
  }
}
