// The pages of the booklet. booklet.py defines the names that are not defined here, and adds the chapters.
#let (ink, muted, faint, accent) = colours.map(rgb)
#set document(title: plain-title, author: plain-author, date: none)
#set text(font: font, size: 10pt, lang: lang, fill: ink)
#set page(paper: "a4", margin: (x: 2cm, top: 2.3cm, bottom: 2.1cm))

#let identity = {
  set text(10pt, weight: "regular")
  let blank = box(width: 1fr, line(length: 100%, stroke: 0.4pt + muted))
  grid(columns: (2fr, 1fr), gutter: 1cm, [#words.name #blank], [#words.group #blank])
  v(0.8cm)
}
#let cover() = page({
  if logo != none { place(top + right, image(logo, width: 5cm, height: 2cm, fit: "contain")) }
  v(2.6cm)
  block(text(13pt, fill: accent, tracking: 0.08em, smallcaps(subtitle)))
  block(above: 14pt, par(leading: 0.45em, text(if plain-title.len() > 80 { 20pt } else { 30pt }, title)))
  block(above: 16pt, text(13pt, fill: muted, author))
  v(1fr)
  // Conics of one focus and one periapsis.
  align(center, box(width: 15cm, height: 8.4cm, clip: true, {
    for (points, paint) in conics {
      place(curve(stroke: 0.9pt + rgb(paint), curve.move(points.at(0)), ..points.slice(1).map(curve.line)))
    }
    place(dx: focus.at(0) - 4pt, dy: focus.at(1) - 4pt, circle(radius: 4pt, fill: rgb(sun)))
  }))
  v(1fr)
  if student { identity }
  set outline.entry(fill: repeat(text(fill: faint)[.], gap: 0.3em))
  show outline.entry: set block(above: 9pt)
  outline(title: none, depth: 1)
})

#let running = context {
  let here = here().page()
  let chapters = query(heading).filter(each => each.location().page() <= here)
  if chapters.len() > 0 and chapters.last().location().page() < here {
    text(8.5pt, fill: muted, chapters.last().body)
  }
}
#let foot = context text(8.5pt, fill: muted, grid(columns: (1fr, auto), gutter: 1cm, title, counter(page).display()))

#set heading(numbering: "1")
#show heading: it => {
  pagebreak(weak: true)
  if handout and student { identity }
  block(below: 20pt, width: 100%, stroke: (bottom: 0.5pt + faint), inset: (bottom: 11pt), sticky: true, {
    text(10pt, weight: "regular", fill: accent, tracking: 0.08em, smallcaps(
      if handout { subtitle } else [#words.chapter #counter(heading).display()]
    ))
    block(above: 9pt, text(20pt, weight: "regular", it.body))
  })
}

// A student's picture has its task in a strip on top, which is cut off here since the legend has it.
#let picture(each) = align(center + horizon, box(width: each.width, height: each.height, clip: true, {
  context place(bottom, image(each.file, width: each.width, height: measure(image(each.file, width: each.width)).height))
}))
#let legend(each) = {
  set text(9pt)
  set par(justify: true, leading: 0.62em)
  show math.equation: box
  block(text(fill: accent, weight: "bold")[#words.figure #each.number] + h(0.7em) + strong(each.title))
  block(above: 6pt, each.caption)
}
// The gap is an inset, because the space that rows share on a full page would replace a margin.
#let row(..figures) = block(breakable: false, inset: (bottom: 24pt), {
  let figures = figures.pos()
  if figures.len() == 1 and figures.at(0).narrow {
    let each = figures.at(0)
    grid(columns: (1fr, 1fr), column-gutter: gutter, picture(each), align(horizon, legend(each)))
  } else {
    let parts = (figures.map(picture), figures.map(legend))
    if student { parts = parts.rev() } // the task is read first
    grid(columns: figures.map(_ => 1fr), column-gutter: gutter, row-gutter: 11pt, ..parts.flatten())
  }
})

#if not handout { cover() }
#set page(header: running, footer: foot)
