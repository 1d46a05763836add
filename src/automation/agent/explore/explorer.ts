import { wizardHooks } from '../../../core/hooks/wizard.js';
import { textsOf } from '../field-plan.js';
import { Failure } from '../outcome.js';
import type { ExploredRoute, FieldValues } from '../protocol.js';
import { Candidates, isChoice, type Candidate } from './candidates.js';
import { Conditions } from './conditions.js';
import type { Known } from './formula.js';
import { fieldsIn, nameOfField, pagesOf, type Question } from './questions.js';
import { textOfValue, Walker, type Refusal, type Wizard } from './walker.js';

export const MOST_ROUTES = 200;
/** After this many refusals in a row, no more answers are tried. */
const MOST_REFUSALS = 60;
/** Choices that no condition reads are combined only up to this many cases on one page. */
const MOST_UNREAD_CASES = 8;

interface Decision {
  page: string;
  question: Question;
  candidate: Candidate;
  /** How many choices the question has. Set only if the route is not known to depend on them. */
  unreadChoices?: number;
}

/** A refusal that is passed back up the search, to an earlier answer that might fix it. */
interface DeadEnd extends Refusal {
  /** The reason, with the answers that led there. */
  report: string;
}

/** What all the searches of one `explore()` have found. */
export interface Findings {
  routes: Map<string, ExploredRoute>;
  /** The names of the fields that were answered. */
  asked: Set<string>;
}

/** Ends the search. Its message is a dead end's report, which already lists the answers. */
class Stuck extends Error {}

/**
 * A depth-first search with one level for each question. Every branch is followed to the last page.
 * An answer starts a new branch only if it leaves the conditions in a state not seen before.
 */
export class Explorer {
  readonly #wizard: Wizard;
  readonly #walker: Walker;
  readonly #given: FieldValues;
  readonly #candidates: Candidates;
  readonly #routes: Findings['routes'];
  readonly #asked: Findings['asked'];
  readonly #leastRows: (formset: Element) => number;
  readonly #explored = new Set<string>();
  /**
   * Dead ends, by the page that each one blocked. The search fails if no other answers reach that
   * page.
   */
  readonly #deadEnds = new Map<string, DeadEnd>();
  /** The names of the fields whose answer made a script change the route. */
  readonly #scripted = new Set<string>();
  readonly #path: string[] = [];
  readonly #decisions: Decision[] = [];
  #refusals = 0;
  #isStopped = false;

  constructor(
    wizard: Wizard,
    given: FieldValues,
    { routes, asked }: Findings,
    leastRows: (formset: Element) => number,
  ) {
    [this.#routes, this.#asked, this.#leastRows] = [routes, asked, leastRows];
    this.#wizard = wizard;
    this.#given = given;
    this.#walker = new Walker(wizard);
    this.#candidates = new Candidates(wizard, given);
  }

  /** Adds to the findings. Returns whether it got to the end. */
  async search(): Promise<boolean> {
    const walker = this.#walker;
    await this.#wizard.part([wizardHooks.step], false);
    try {
      // A draft, the address or the test may have led to a later page.
      while (walker.steps.indexOf(walker.page) > 0) await walker.back();
      await this.#visitPage();
    } catch (error) {
      if (error instanceof Stuck) throw this.#failure(error.message);
      throw error instanceof Failure ? this.#failure(this.#withAnswers(error.message)) : error;
    }
    const routes = [...this.#routes.values()];
    const reached = new Set(routes.flatMap(({ pages }) => pages));
    const stuck = [...this.#deadEnds].find(([page]) => !reached.has(page));
    if (stuck && !this.#isStopped) throw this.#failure(stuck[1].report);
    return !this.#isStopped;
  }

  async #visitPage(): Promise<DeadEnd | undefined> {
    const { page } = this.#walker;
    this.#path.push(page);
    const deadEnd = await this.#answerRest();
    this.#path.pop();
    if (!deadEnd) return undefined;
    if (!this.#deadEnds.has(page)) this.#deadEnds.set(page, deadEnd);
    // Go back only if a rule names an earlier answer. Nothing else shows that one is at fault.
    const isMendable = this.#decisions.some(({ question }) =>
      deadEnd.names.includes(question.name),
    );
    if (isMendable) return deadEnd;
    throw new Stuck(deadEnd.report);
  }

  /**
   * Tries the answers to this page's remaining questions. Returns a dead end if none of them
   * passes.
   */
  async #answerRest(): Promise<DeadEnd | undefined> {
    const wanted = Number(this.#wantsUnknownField());
    await this.#walker.addRows((formset) => Math.max(wanted, this.#leastRows(formset)));
    const conditions = new Conditions(this.#wizard.host);
    this.#walker.refuseBrokenRules(conditions);
    const question = this.#nextQuestion(conditions);
    if (!question) return this.#leavePage(conditions);
    this.#asked.add(question.name);
    await this.#walker.unfold(question);
    const candidates = await this.#candidates.for(question, conditions, this.#known());
    const keyOf = (it: Candidate): string => this.#stateAfter(question, it, conditions);
    const isNew = (it: Candidate): boolean => !this.#explored.has(keyOf(it));
    const { name } = question;
    const isUnread = isChoice(question) && !conditions.decidesRoute(name);
    const unreadChoices = isUnread ? candidates.length : undefined;
    if (candidates.length === 0) {
      const reason = `Could not get past the page "${this.#walker.page}". Could not make up a value for "${name}". Give one in \`answers\`.`;
      if (isChoice(question)) return this.#deadEnd({ reason, names: [name] }, conditions);
      throw new Failure(reason);
    }

    let hasPassed = false;
    let deadEnd: DeadEnd | undefined;
    const refused = new Set<string>();
    const fresh = new Set(candidates.filter(isNew));
    for (const candidate of new Set([...fresh, ...candidates])) {
      if (hasPassed && !isNew(candidate)) continue;
      if (refused.has(keyOf(candidate)) && !deadEnd?.names.includes(name)) continue;
      const { page, outline } = this.#walker;
      this.#decisions.push({ page, question, candidate, unreadChoices });
      await this.#walker.answer(question, candidate);
      if (this.#walker.outline !== outline) this.#scripted.add(name);
      // The field's value may differ from the answer, as when an option is chosen by its text.
      const key = keyOf({ ...candidate, value: this.#known().get(name) });
      const result = await this.#answerRest();
      this.#decisions.pop();
      if (this.#isStopped) return undefined;
      if (result) refused.add(keyOf(candidate));
      else this.#explored.add(key);
      hasPassed ||= !result;
      deadEnd = result ?? deadEnd;
      if (result && !hasPassed && this.#isBeyondHelp(result, question)) break;
    }
    if (hasPassed) return undefined;
    // Other choices might hide this field, but a person who sees it would still be stuck.
    const isOwnFault = deadEnd?.names.length === 1 && deadEnd.names[0] === name;
    if (isOwnFault && !isChoice(question)) throw new Stuck(deadEnd!.report);
    return deadEnd;
  }

  /** Whether to go straight back to an earlier question. */
  #isBeyondHelp({ names }: DeadEnd, question: Question): boolean {
    if (this.#refusals >= MOST_REFUSALS) return true;
    const blamesEarlier = this.#decisions.some((it) => names.includes(it.question.name));
    return blamesEarlier && !names.includes(question.name);
  }

  async #leavePage(conditions: Conditions): Promise<DeadEnd | undefined> {
    const walker = this.#walker;
    const { page } = walker;
    if (walker.steps.at(-1) === page) {
      const refusal = walker.withoutFinish();
      if (!refusal) this.#recordRoute();
      return refusal && this.#deadEnd(refusal, conditions);
    }
    const entered = this.#wizard.host.values;
    const refusal = await walker.next();
    if (refusal?.names.length === 0) {
      const optional = this.#optionalTexts(conditions);
      if (optional.length > 0) return this.#leaveWithout(optional, conditions);
    }
    if (refusal) return this.#deadEnd(refusal, conditions);
    const accepted = this.#wizard.host.values;
    const deadEnd = await this.#visitPage();
    if (this.#isStopped) return undefined;
    const ahead = this.#wizard.host.values;
    const from = walker.page;
    await walker.back();
    const { values } = this.#wizard.host;
    const isEmpty = (value: unknown): boolean => /^(""|null|false|\[\])$/.test(textOfValue(value));
    const isSame = (a: unknown, b: unknown): boolean => textOfValue(a) === textOfValue(b);
    const lost = Object.keys({ ...entered, ...ahead }).find((name) => {
      const isAnswered = this.#decisions.some(({ question }) => question.name === name);
      if (!isAnswered)
        return this.#isOn(from, name) && !isEmpty(ahead[name]) && isEmpty(values[name]);
      // A check may tidy an answer, such as by trimming it.
      const isTidied = !isEmpty(values[name]) && isSame(values[name], accepted[name]);
      return !isSame(values[name], entered[name]) && !isTidied;
    });
    if (lost) throw new Failure(`Back from "${from}" to "${page}" lost the answer to "${lost}".`);
    return deadEnd;
  }

  /**
   * Clears the optional texts and tries again. An error that names no field may be about one of
   * them.
   */
  async #leaveWithout(optional: Decision[], conditions: Conditions): Promise<DeadEnd | undefined> {
    const before = optional.map(({ candidate }) => candidate);
    for (const decision of optional) {
      decision.candidate = { answer: '', value: '' };
      await this.#walker.answer(decision.question, decision.candidate);
    }
    const deadEnd = await this.#leavePage(conditions);
    for (const [at, decision] of this.#isStopped ? [] : optional.entries()) {
      decision.candidate = before[at];
      await this.#walker.answer(decision.question, decision.candidate);
    }
    return deadEnd;
  }

  #optionalTexts(conditions: Conditions): Decision[] {
    return this.#decisions.filter(
      ({ page, question, candidate }) =>
        page === this.#walker.page &&
        !isChoice(question) &&
        !question.fields[0].matches('[required], [type=range], [type=color], [type=file]') &&
        !conditions.names.includes(question.name) &&
        this.#candidates.givenFor(question) === undefined &&
        candidate.answer !== '',
    );
  }

  #isOn(page: string, name: string): boolean {
    const element = pagesOf(this.#wizard.host).get(page);
    return !!element && fieldsIn(element).some((field) => nameOfField(field) === name);
  }

  /** The next unanswered question. Those that decide whether another field shows come first. */
  #nextQuestion(conditions: Conditions): Question | undefined {
    const { page, questions } = this.#walker;
    const open = questions.filter(
      ({ id }) => !this.#decisions.some((it) => it.page === page && it.question.id === id),
    );
    const isWaiting = ({ name }: Question): boolean => {
      const revealers = conditions.revealersOf(name);
      return open.some((other) => revealers.has(other.name));
    };
    return open.find((it) => !isWaiting(it)) ?? open[0];
  }

  /**
   * Whether a condition or a given answer names a missing field, which may be in a formset row not
   * added yet.
   */
  #wantsUnknownField(): boolean {
    const { host } = this.#wizard;
    if (!host.querySelector('cleat-formset')) return false;
    const present = fieldsIn(host).map(nameOfField);
    const wanted = [...new Conditions(host).names, ...Object.keys(this.#given)];
    return wanted.some((name) => !present.includes(name));
  }

  #known(): Known {
    const { values } = this.#wizard.host;
    return new Map(this.#decisions.map(({ question: { name } }) => [name, values[name]]));
  }

  /**
   * A key for the search's state. Two answers get the same key if they leave the same routes to
   * find.
   */
  #stateAfter(question: Question, { value }: Candidate, conditions: Conditions): string {
    const { id, name } = question;
    const known = new Map(this.#known()).set(name, value);
    const scripted = [...known].filter(([it]) => this.#scripted.has(it));
    if (conditions.decidesRoute(name) || this.#scripted.has(name)) {
      return textOfValue([this.#path, id, scripted, conditions.routesLeft(known)]);
    }
    const page = this.#path.at(-1);
    if (!isChoice(question)) return textOfValue([page, id, conditions.fieldsShownBy(name, known)]);
    // A script may read any choice, and any two of them together.
    const beside = this.#decisions.filter((it) => it.page === page && it.unreadChoices);
    const cases = beside.reduce((product, it) => product * it.unreadChoices!, 2);
    const others = cases > MOST_UNREAD_CASES ? [] : beside.map((it) => it.candidate.value);
    return textOfValue([page, id, value, others, scripted]);
  }

  #recordRoute(): void {
    this.#refusals = 0;
    const key = JSON.stringify(this.#path);
    if (this.#routes.has(key)) return;
    this.#isStopped = this.#routes.size === MOST_ROUTES;
    if (this.#isStopped) return;
    const answers = this.#answered().map(({ page, question: { name }, candidate }) => {
      const namesakes = this.#decisions.filter(
        (it) => it.page === page && it.question.name === name,
      );
      const each = namesakes.flatMap((it) => textsOf(it.candidate.answer));
      return [name, namesakes.length > 1 ? each : candidate.answer];
    });
    this.#routes.set(key, { pages: [...this.#path], answers: Object.fromEntries(answers) });
  }

  /**
   * The answers that `fill()` can repeat. Skips fields with no name, and empty radio groups and
   * file inputs.
   */
  #answered(): Decision[] {
    return this.#decisions.filter(({ question: { id, name, fields }, candidate }) => {
      const isEmpty = !textsOf(candidate.answer).some(Boolean);
      return id === name && !(isEmpty && /^(radio|file)$/.test(fields[0].type));
    });
  }

  #deadEnd({ reason, names }: Refusal, conditions: Conditions): DeadEnd {
    this.#refusals++;
    const involved = names.flatMap((name) => [name, ...conditions.ruleNamesOf(name)]);
    const deadEnd = { reason, names: involved, report: this.#withAnswers(reason) };
    const { page, steps } = this.#walker;
    const next = steps[steps.indexOf(page) + 1];
    // If a rule forbids these answers, the next page is only unreached, which is not a failure.
    const isByRule = involved.length > names.length;
    if (next && !isByRule && !this.#deadEnds.has(next)) this.#deadEnds.set(next, deadEnd);
    return deadEnd;
  }

  #withAnswers(problem: string): string {
    const answers = this.#answered().map(({ question: { name, fields }, candidate }) => {
      const shown = fields[0].type === 'password' ? '(hidden)' : JSON.stringify(candidate.answer);
      return `${name}: ${shown}`;
    });
    return `${problem} The answers that led there: ${answers.join(', ') || 'none'}.`;
  }

  #failure(report: string): Failure {
    return new Failure(`Could not explore ${this.#wizard.name}. ${report}`);
  }
}
