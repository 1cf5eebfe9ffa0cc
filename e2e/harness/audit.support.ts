import axe from "axe-core";

/** Serious and critical axe violations, one line for each element. `rules` narrows the run. */
export async function axeProblems(page, rules?) {
  // Loading axe costs as much as running it, so a page that is audited twice loads it once.
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const options = { resultTypes: ["violations"], iframes: false, ...(rules && { runOnly: rules }) };
  const violations = await page.evaluate(async (options) => (await window.axe.run(options)).violations, options);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 140)} ${node.any[0]?.message ?? ""}`));
}

/** Controls under 44 px either way. A label counts towards its input, and a link within a sentence is exempt (WCAG 2.5.5). */
function smallTargets(page) {
  return page.evaluate(() => {
    const CONTROLS = "a[href], button, input, select, textarea, summary, [role=button], [role=tab], [role=slider]";
    const isLarge = (element) => {
      const { width, height } = element.getBoundingClientRect();
      return Math.min(width, height) >= 43.5;
    };
    const inSentence = (element) =>
      getComputedStyle(element).display === "inline" &&
      [...element.parentElement.childNodes].some(
        (node) => node.nodeType === Node.TEXT_NODE && /\w/.test(node.textContent),
      );
    return [...document.querySelectorAll(CONTROLS)]
      .filter((control) => control.checkVisibility({ visibilityProperty: true }) && !inSentence(control))
      .filter((control) => ![control, ...(control.labels ?? [])].some(isLarge))
      .map((control) => {
        const { width, height } = control.getBoundingClientRect();
        return `target of ${Math.round(width)}x${Math.round(height)}: ${control.outerHTML.slice(0, 140)}`;
      });
  });
}

async function sidewaysScroll(page) {
  const extra = await page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
  return extra > 0 ? [`the page scrolls ${extra} px sideways`] : [];
}

/** Everything that keeps the page, as it is now, from being usable by all. Expect it to equal `[]`. */
export async function audit(page) {
  return [...(await axeProblems(page)), ...(await smallTargets(page)), ...(await sidewaysScroll(page))];
}
