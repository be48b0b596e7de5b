// The title pages of a deck's PDF. pdf.py defines the names that are not defined here, and adds the pages.
#let (ground, ink, muted, area, area-alt, sun) = colours.map(rgb)
#set document(date: none)
#set text(font: font, size: 22pt, lang: lang, fill: ink)
#set page(width: size.at(0), height: size.at(1), margin: 0pt, fill: ground)

// An orbit cut into sectors of equal duration.
#let orbit(side) = box(width: side, height: side, {
  let at(point) = point.map(each => each * side)
  for (index, arc) in arcs.enumerate() {
    let paint = if calc.even(index) { area } else { area-alt }
    let path = arc.map(point => curve.line(at(point)))
    place(curve(fill: paint.transparentize(74%), curve.move(at(focus)), ..path))
    place(curve(stroke: (paint: paint, thickness: 2pt, cap: "round"), curve.move(at(arc.at(0))), ..path))
  }
  let (x, y) = at(focus)
  place(dx: x - side / 40, dy: y - side / 40, circle(radius: side / 40, fill: sun))
})

// Each opening is one page, however long its words.
#let opening(words, side) = page(place(horizon, pad(x: 64pt, grid(
  columns: (1fr, side), gutter: 28pt, align: horizon, words, orbit(side),
))))
#let large(title) = context {
  let long = measure(text(44pt, title)).width > 1500pt
  block(above: 22pt, below: 26pt, par(leading: 18pt, text(if long { 28pt } else { 44pt }, title)))
}
#let cover(title, below) = opening({
  if logo != none {
    let mark = image.with(logo)
    context block(if measure(mark(height: 60pt)).width > 170pt { mark(width: 170pt) } else { mark(height: 60pt) })
  }
  large(title)
  text(fill: muted, below)
}, 340pt)
#let chapter(above, title) = opening({
  text(fill: area-alt, above)
  large(title)
}, 210pt)
