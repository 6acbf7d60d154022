import { css, html, nothing, type TemplateResult } from "lit";
import type { Model } from "../../wasm/types.ts";
import { type Icon, icon } from "../parts/icons.ts";
import { math } from "../parts/math.ts";
import { variableText } from "../parts/notation.ts";
import "../parts/text-form.ts";
import type { Words } from "../words/index.ts";
import type { Answer } from "./ask.ts";
import type { Runner } from "./runner.ts";

/** More values than this go in a list of their own. */
const MOST_VALUES = 12;

const LOOKS: Record<string, { tone: string; icon: Icon }> = {
  sat: { tone: "good", icon: "yes" },
  valid: { tone: "good", icon: "yes" },
  unsat: { tone: "bad", icon: "no" },
  invalid: { tone: "bad", icon: "no" },
};

interface Verdict {
  status?: string;
  headline: string;
  sentence?: string;
  assignment?: { label: string; values: [string, boolean][] } | undefined;
  action?: TemplateResult;
}

function ofAnswer({ view, result }: Answer, words: Words): Verdict {
  const { workbench } = words;
  const named = (label: string, model: Model | undefined) => model && { label, values: Object.entries(model) };
  const status = "status" in result ? result.status : "done";
  const names: Record<string, string> = workbench.status;
  return {
    status,
    headline: view.headline?.(result, words) ?? names[status] ?? "",
    sentence: view.meaning(result, words),
    assignment:
      ("model" in result ? named(workbench.model, result.model) : undefined) ??
      ("countermodel" in result ? named(workbench.countermodel, result.countermodel) : undefined),
  };
}

function verdictOf(runner: Runner<Answer>, answer: Answer | undefined, words: Words, retry: () => void): Verdict {
  const { workbench } = words;
  const button = (label: string, press: () => void) =>
    html`<button type="button" class="button" @click=${press}>${label}</button>`;
  const { failure, progress } = runner;
  if (runner.slow) {
    const action = html`<progress aria-label=${workbench.working}></progress>
      <span class="muted">${progress ? workbench.progress(progress) : ""}</span>
      ${button(workbench.stop, () => runner.stop())}`;
    return { headline: workbench.working, action };
  }
  if (failure === undefined) return answer ? ofAnswer(answer, words) : { headline: "" };
  const action = button(workbench.retry, retry);
  if (failure === "stopped")
    return { status: "unknown", headline: workbench.status.unknown, sentence: workbench.stopped, action };
  const failed = { status: "error", headline: workbench.status.error, sentence: answer ? workbench.outdated : "" };
  return failure === "load" ? { ...failed, action } : failed;
}

/** The verdict on `answer`, or what stands in its way. `data-status` is absent while a newer one is awaited. */
export function verdict(
  runner: Runner<Answer>,
  answer: Answer | undefined,
  words: Words,
  retry: () => void,
): TemplateResult {
  const { status, headline, sentence, assignment, action } = verdictOf(runner, answer, words, retry);
  const look = LOOKS[status ?? ""];
  const values = assignment?.values ?? [];
  const value = (index: number) => {
    const [name = "", truth = false] = values[index] ?? [];
    return html`<span class="value">${math(`${variableText(name)} =`)} ${words.workbench.value(truth)}</span> `;
  };
  const few = values.length > 0 && values.length <= MOST_VALUES;
  return html`<div class="verdict">
    <div role="status" data-status=${(!runner.busy && status) || nothing}>
      <strong class=${look?.tone ?? ""}>${look ? icon(look.icon) : nothing}${headline}</strong>
      <span>${sentence}</span>
      ${few ? html`<span class="values"><span class="muted">${assignment?.label}</span> ${values.map((_, index) => value(index))}</span>` : nothing}
    </div>
    ${action}
    ${
      values.length > MOST_VALUES
        ? html`<clausal-text-form .label=${`${assignment?.label}: ${words.workbench.allValues(values.length)}`}
            .count=${values.length} .row=${value}></clausal-text-form>`
        : nothing
    }
  </div>`;
}

export const verdictStyles = css`
  .verdict, [role="status"], .values { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 14px; }
  .verdict { min-height: 34px; font-variant-numeric: tabular-nums; }
  .verdict strong { display: flex; align-items: center; gap: 8px; font-size: 1.27em; font-weight: 650; letter-spacing: -0.01em; }
  .verdict .good { color: var(--good); }
  .verdict .bad { color: var(--bad); }
  .verdict strong .icon { width: 24px; height: 24px; padding: 4px; border-radius: 50%; stroke: var(--surface); stroke-width: 2.6; background: currentColor; }
  .values { gap: 4px 6px; }
  .values > .muted { margin-right: 2px; font-size: 0.87em; }
  .values .value { padding: 0 9px 1px; border: 1px solid var(--line); border-radius: 7px; background: var(--surface); overflow-wrap: anywhere; }
  .verdict progress { width: 8em; accent-color: var(--accent); }
  .verdict clausal-text-form { margin: 0; }
  .verdict clausal-text-form:has([open]) { width: 100%; }
`;
