// Proofs, summaries and exercises, on the pages of booklet.typ.
#set math.cancel(stroke: 0.6pt + rgb(striking))
#show raw: set text(8.5pt)
#show math.equation: box
#let small-head(body) = text(8.5pt, fill: accent, weight: "bold", body)
#let section(number, title) = block(sticky: true, above: 16pt, below: 9pt, text(11.5pt, {
  if number != none { text(fill: accent, weight: "bold", number) + h(0.7em) }
  strong(title)
}))
#let drawing(svg) = if svg != none { image(svg, format: "svg", width: 100%) }

// The height of a formula is that of its ink, and one that is too wide shrinks.
#let written(line) = layout(room => {
  set text(11.5pt, top-edge: "bounds", bottom-edge: "bounds")
  let whole = box({
    line.formula
    if line.result != none {
      let pad = 4.5pt
      if line.formula != [] { h(0.6em) }
      box(inset: (x: pad), outset: (y: pad), stroke: 0.7pt + rgb(boxing), radius: 2.5pt, line.result)
    }
  })
  let share = calc.min(1, room.width / calc.max(measure(whole).width, 1pt))
  pad(y: if line.result != none { 4pt } else { 0pt }, scale(share * 100%, origin: left, reflow: true, whole))
})
#let blank(line) = context block(
  width: 100%, height: calc.max(0.85cm, 1.25 * measure(line.formula).height),
  stroke: (bottom: (paint: muted, thickness: 0.5pt, dash: "dotted")),
)
#let numbered(line, body) = grid(
  columns: (0.7cm, 1fr), align: horizon, text(8.5pt, fill: muted)[(#line.number)], body,
)

#let proof(number, title, goal, premises, svg, lines) = block(breakable: lines.len() > 9, inset: (bottom: 20pt), {
  section(number, title)
  grid(columns: (5.5cm, 1fr), column-gutter: 0.8cm, {
    set text(9pt)
    block(emph(goal))
    drawing(svg)
    for (name, words) in premises { block(above: 7pt, small-head(name) + h(0.6em) + words) }
  }, for line in lines {
    block(breakable: false, above: 10pt, {
      if line.heading != none { small-head(line.heading) + h(0.7em) }
      if line.question != none { text(9pt, emph(line.question)) + linebreak() }
      text(8.5pt, fill: muted, line.reason)
      block(above: 5.5pt, numbered(line, if student { blank(line) } else { written(line) }))
    })
  })
})

#let ruled(..arguments) = table(
  stroke: (_, y) => (top: if y == 0 { 0.6pt + ink } else { 0.4pt + faint }, bottom: 0.6pt + ink),
  inset: (x: 5pt, y: 7pt), ..arguments,
)
#let inked(body) = text(top-edge: "bounds", bottom-edge: "bounds", body)
#let summary(title, rows) = block(breakable: false, inset: (bottom: 16pt), {
  section(none, title)
  ruled(columns: (1fr, 1.15fr), align: horizon, ..rows.map(((name, statement, formula)) => (
    text(9pt, strong(name) + linebreak() + statement), written((formula: formula, result: none)),
  )).flatten())
})
#let overview(title, rows) = block(breakable: false, inset: (bottom: 16pt), {
  section(none, title)
  ruled(
    columns: rows.first().map(_ => 1fr), align: horizon,
    ..rows.first().map(small-head), ..rows.slice(1).flatten().map(inked),
  )
})

#let statement(body, label, data, svg) = block(below: 16pt, grid(columns: (1fr, 5.2cm), column-gutter: 0.9cm, {
  par(justify: true, body)
  block(above: 12pt, small-head(label))
  block(above: 8pt, text(9.5pt, grid(columns: (auto, auto), gutter: (0.7cm,), row-gutter: 7pt, ..data)))
}, drawing(svg)))
#let question(label, body) = block(above: 13pt, sticky: not student, grid(
  columns: (2.6cm, 1fr), small-head(text(9.5pt, label)), if student { body } else { emph(body) },
))
#let answer(words, line) = block(above: 8pt, breakable: false, inset: (left: 2.6cm), {
  words
  if line != none {
    let reason = text(8.5pt, fill: muted, line.reason)
    block(above: 8pt, grid(columns: (1fr, 3.6cm), column-gutter: 0.3cm, align: horizon, numbered(line, written(line)), reason))
  }
})
#let sketch(svg) = align(center, box(width: 4.6cm, drawing(svg)))
