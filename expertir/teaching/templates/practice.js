// Hints, marks and feedback. An examination page has none of this file. Points are counted as in marks.py.

function makeTutor() {
  const { answers, headlines, structurePoints } = JSON.parse(atob(data.practice));
  const keyOf = (exercise) => answers[exercise.number - 1];

  function marksOf(exercise) {
    const [key, answer] = [keyOf(exercise), answerTo(exercise)];
    const chosen = answer.structure ? data.letters.indexOf(answer.structure) : null;
    const byStructure = exercise.options.length > 0;
    const claimed = byStructure ? (key.optionGroups[chosen] ?? []) : answer.groups;
    const right = key.groups.filter((name) => claimed.includes(name));
    const missed = key.groups.filter((name) => !claimed.includes(name));
    const wrong = claimed.filter((name) => !key.groups.includes(name));
    const bands = key.bands.filter((band) => band.groups.includes(answer.bands[band.position]));
    const most = byStructure ? structurePoints : key.groups.length;
    const earned = byStructure ? (chosen === key.option ? most : 0) : Math.max(right.length - wrong.length, 0);
    const less = !byStructure && wrong.length ? ` (${right.length} found, less ${wrong.length} marked in error)` : "";
    const ofBands = key.bands.length ? ` Bands: ${bands.length} of ${key.bands.length}.` : "";
    const breakdown = `${byStructure ? "Structure" : "Groups"}: ${earned} of ${most}${less}.${ofBands}`;
    return { right, missed, wrong, bands, breakdown, points: earned + bands.length, outOf: most + key.bands.length };
  }

  function controls(exercise, onward) {
    const [answer, { hints }] = [answerTo(exercise), keyOf(exercise)];
    const mark = () => {
      answer.marked = true;
      changed("outcome");
      byId("outcome").scrollIntoView({ block: "nearest" });
    };
    const hint = () => {
      answer.hints += 1;
      changed("hint");
    };
    const bar = element(
      "div",
      { className: "bar" },
      button("Mark my answer", mark, { className: "primary" }),
      button("Hint", hint, { id: "hint", disabled: answer.hints >= hints.length }),
      onward,
    );
    const given = hints.slice(0, answer.hints).reverse();
    const texts = given.map((text, place) => element("p", { className: place ? "quiet" : "note" }, text));
    return [bar, element("div", { id: "hints", className: "stack", "aria-live": "polite" }, texts)];
  }

  function reasons(key, name, outcome) {
    const { steps, remark } = key.reasons[name];
    const heading = element("b", { className: outcome === "right" ? "good" : "bad" }, headlines[outcome].replace("{}", labels.get(name)));
    const lines = steps.map((step) => {
      const light = () => view.light(step.positions);
      return button([step.comment, element("small", {}, step.finding)], light, {
        className: "reason",
        onmouseenter: light,
        onfocus: light,
      });
    });
    const note = remark && element("p", { className: "note" }, remark);
    return element("details", { open: outcome !== "right" }, element("summary", {}, heading), lines, note);
  }

  function feedback(exercise, onward) {
    const [key, answer, marks] = [keyOf(exercise), answerTo(exercise), marksOf(exercise)];
    const rows = key.bands.map((band) => {
      const [given, right] = [labels.get(answer.bands[band.position]), marks.bands.includes(band)];
      const truth = [labels.get(right ? answer.bands[band.position] : band.groups[0]), element("br"), element("small", {}, band.vibration)];
      const verdict = element("td", { className: right ? "good" : "bad" }, right ? "✓ right" : given ? `✗ not ${given}` : "✗ left blank");
      return element("tr", {}, element("td", {}, `${band.position}`), element("td", {}, truth), verdict);
    });
    const letter = key.option === null ? "" : ` (structure ${data.letters[key.option]})`;
    return [
      element("h2", { id: "outcome", tabIndex: -1 }, `It is ${key.name}${letter}`),
      element("img", { src: key.structure, alt: `The structure of ${key.name}`, height: 130 }),
      element("p", {}, element("b", {}, `${marks.points} of ${marks.outOf} points. `), marks.breakdown),
      element("table", {}, rows),
      ...["missed", "wrong", "right"].flatMap((outcome) => [...marks[outcome]].reverse().map((name) => reasons(key, name, outcome))),
      element("div", { className: "bar" }, onward),
    ];
  }

  return {
    /** Returns "3/5" once the exercise is marked. */
    score(exercise) {
      const { points, outOf } = marksOf(exercise);
      return answerTo(exercise).marked ? `${points}/${outOf}` : null;
    },
    pane: (exercise, form, onward) =>
      answerTo(exercise).marked ? feedback(exercise, onward) : [...form, ...controls(exercise, onward)],
  };
}
