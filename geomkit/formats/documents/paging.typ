// Sets the data that pdf.py makes of a document. Its strings are only ever shown, and never evaluated.

#let data = json(bytes(sys.inputs.data))
#let (paper-width, paper-height) = data.paper.map(side => side * 1mm)
#let margin = (x: calc.clamp((data.paper.first() - 170) / 2, 10, 20) * 1mm, top: 18mm, bottom: 20mm)
#let room = (width: paper-width - 2 * margin.x, height: paper-height - margin.top - margin.bottom)
#let serif = ("STIX Two Math", "DejaVu Sans")
#let grey = luma(30%)
#let indent = 6mm
#let smallest = 0.75 // of its size, to which mathematics is shrunk before it is written on one line instead

// Text

#let strong-face(body) = text(font: ("STIXGeneral", ..serif), weight: "bold", body)
#let aside(body) = text(size: 0.88em, fill: grey, body)

#let formula(node) = {
  let (kind, letters, parts) = node
  let inner = parts.map(formula)
  let is-empty(part) = part == ("row", "", ())
  let as-symbol(letters) = if letters.clusters().len() == 1 [#symbol(letters)] else [#letters]
  if kind == "letter" {
    math.italic(as-symbol(letters))
  } else if kind == "sign" and letters == "·" {
    h(0.08em) + math.class("normal", as-symbol(letters)) + h(0.08em)
  } else if kind == "sign" {
    as-symbol(letters)
  } else if kind == "space" {
    h(0.17em)
  } else if kind == "row" {
    inner.sum(default: [])
  } else if kind == "fraction" {
    math.frac(..inner)
  } else if kind == "root" {
    if letters == "√" { math.sqrt(..inner) } else { math.root([3], ..inner) }
  } else if kind == "brackets" {
    let (open, close) = letters.clusters().map(as-symbol)
    math.lr(open + inner.first() + close)
  } else if kind == "scripts" {
    let (_, below, above) = parts
    let raised = if above.first() == "row" { above.last() } else { (above,) }
    let is-prime(part) = part.at(1).starts-with("′")
    let primes = raised.filter(is-prime).map(part => math.primes(part.at(1).clusters().len()))
    let top = primes + raised.filter(part => not is-prime(part)).map(formula)
    math.attach(inner.first(), br: if not is-empty(below) { inner.at(1) }, tr: top.sum(default: none))
  } else {
    math.class("normal", math.upright[#letters])
  }
}

#let drawn(picture, ..size) = image(bytes(picture.svg), format: "svg", fit: "stretch", alt: picture.alt, ..size)

#let span(piece, display: false) = {
  let kind = piece.kind
  if kind == "maths" {
    math.equation(if display { math.display(formula(piece.box)) } else { formula(piece.box) })
  } else if kind == "outlined" {
    box(baseline: piece.descent * 1em, drawn(piece, width: piece.width * 1em, height: piece.height * 1em))
  } else if kind == "newline" {
    linebreak()
  } else if kind == "below" {
    sub(typographic: false, size: 0.72em, baseline: 0.16em, piece.text)
  } else if kind == "above" {
    super(typographic: false, size: 0.72em, baseline: -0.37em, piece.text)
  } else {
    let body = if kind == "words" [#piece.text] else { piece.text.clusters().map(box).join() }
    if piece.bold { strong-face(body) } else { body }
  }
}

#let spans(pieces, display: false) = pieces.map(span.with(display: display)).sum(default: [])
#let bold-spans(pieces) = spans(pieces.map(piece => piece + (bold: true)))

#let shrunk(body, factor) = scale(factor * 100%, reflow: true, body)

// Equations

// A term that is too wide is shrunk a little, or else written as text, which can break.
#let fitted(term, width) = {
  let body = spans(term.text, display: true)
  let share = width / calc.max(measure(body).width, 1pt)
  if share >= 1 { box(body) } else if share >= smallest {
    box(text(size: 0.98em * share, body))
  } else { spans(term.flat) }
}

#let equation(it, width) = {
  set par(leading: 0.7em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let width = width - indent
  let equals = h(0.28em) + [=] + h(0.28em)
  let whole(side) = box(side.map(term => spans(term.text, display: true)).sum(default: []))
  let wide(body) = measure(body).width
  let sides = it.sides.map(whole)
  let line = sides.intersperse(equals).sum(default: [])
  let remark = aside(spans(it.remark))
  let body = if wide(line) <= width { line } else {
    // The equals signs stand under one another, unless the first side leaves too little room for that.
    let hang = if sides.len() > 1 and wide(sides.first()) < width / 4 { wide(sides.first()) } else { 0pt }
    let free = width - hang - wide(box(equals)) - 1pt
    let broken(side) = side.map(term => fitted(term, free)).join(h(0pt, weak: true) + sym.zws)
    let rows = ()
    for (side, terms) in sides.zip(it.sides).slice(1) {
      if rows != () and rows.last().fits and wide(rows.last().body + equals + side) <= free {
        rows.last().body += equals + side
      } else {
        rows.push(if wide(side) <= free { (body: side, fits: true) } else { (body: broken(terms), fits: false) })
      }
    }
    if hang == 0pt { par(broken(it.sides.first())) }
    for (number, row) in rows.enumerate() {
      let lead = box(width: hang, if number == 0 and hang > 0pt { sides.first() })
      par(hanging-indent: width - free - 1pt, lead + box(equals) + row.body)
    }
  }
  block(breakable: measure(body, width: width).height > room.height / 3, width: 100%, inset: (left: indent), spacing: 1.1em, {
    set par(spacing: 0.7em)
    if it.remark == () { body } else if wide(line) + wide(remark) + 8mm <= width {
      body + h(1fr) + remark
    } else {
      block(body, below: 0.6em)
      align(right, par(leading: 0.5em, remark))
    }
  })
}

// Tables

#let longest-word(pieces) = {
  let words = pieces.map(piece => {
    if piece.kind == "words" { piece + (text: piece.text.split(" ").sorted(key: str.len).last()) } else { piece }
  })
  words.filter(piece => piece.kind != "long-word")
}

// Each column gets room for its longest word, and the rest is shared by what the columns would like.
#let tabled(it, width) = {
  let (size, gap) = (0.9 * text.size, 0.9 * text.size)
  let header = it.header.map(cell => cell.map(piece => piece + (bold: true)))
  let rows = if header == () { it.rows } else { (header, ..it.rows) }
  let count = it.right.len()
  if count == 0 or rows == () { return }
  let widest(bodies) = measure(text(size: size, stack(..bodies.map(box)))).width + 0.5pt
  let cells = range(count).map(column => rows.map(row => row.at(column)))
  let most = cells.map(column => widest(column.map(spans)))
  let gaps = gap * (count - 1)
  let (widths, share) = (most, 1)
  if most.sum() + gaps > width {
    let least = cells.zip(most).map(((column, most)) => {
      if most < width / 8 and count <= 8 { return most }
      calc.max(widest(column.map(longest-word).flatten().map(span)), calc.min(most, 2 * size))
    })
    let spare = width - gaps - least.sum()
    let wanted = most.zip(least).map(((most, least)) => calc.min(calc.max(most - least, 0.01pt), width))
    widths = least.zip(wanted).map(((least, more)) => least + calc.max(spare, 0pt) * (more / wanted.sum()))
    share = calc.min(1, width / (gaps + least.sum()))
  }
  set text(size: size * share)
  set par(leading: 0.5em)
  let rule(thickness) = table.hline(stroke: thickness)
  block(spacing: 1.2em, breakable: rows.len() > 6 or most.sum() > 3 * width, table(
    columns: widths.map(width => width * share),
    column-gutter: gap * share,
    inset: (x: 0pt, y: 0.42em),
    stroke: none,
    align: it.right.map(is-right => if is-right { right } else { left }),
    ..if header == () { (rule(0.7pt),) } else {
      (table.header(rule(0.7pt), ..header.map(cell => table.cell(align(bottom, spans(cell)))), rule(0.4pt)),)
    },
    ..it.rows.join(default: ()).map(spans),
    rule(0.7pt),
  ))
}

// Pictures

#let picture(it, width) = {
  let (wide, tall) = (it.width * 1mm, it.height * 1mm)
  let is-true = wide <= width + 0.01mm and tall <= room.height
  let share = if is-true { 1 } else { calc.min(width / wide, (room.height - 25mm) / tall) }
  block(breakable: false, width: 100%, spacing: 1.1em, align(center, {
    block(drawn(it, width: wide * share, height: tall * share), below: 0.6em)
    if not is-true { aside(data.shrunk) }
  }))
}

// Blocks

#let shown(it, width) = {
  let kind = it.kind
  if kind == "heading" {
    // The outline takes the plain words, and the page shows them with their symbols.
    show heading: _ => block(sticky: true, above: 1.7em, below: 0.9em, {
      text(size: if it.level == 1 { 13pt } else { 11pt }, bold-spans(it.text))
    })
    heading(level: it.level, it.plain)
  } else if kind == "paragraph" {
    let body = spans(it.text)
    if it.tone == "warning" {
      block(stroke: (left: 1.5pt + rgb("#b3261e")), inset: (left: 3mm, y: 1mm), body)
    } else { par(if it.tone == "aside" { aside(body) } else { body }) }
  } else if kind == "listing" {
    (if it.numbered { enum } else { list })(indent: 1.5mm, spacing: 0.75em, ..it.items.map(spans))
  } else if kind == "equation" {
    equation(it, width)
  } else if kind == "table" {
    tabled(it, width)
  } else if kind == "picture" {
    picture(it, width)
  } else if kind == "verbatim" {
    set text(font: ("DejaVu Sans Mono", ..serif), size: 0.8em, ligatures: false)
    let word(letters) = if letters.len() > 60 { letters.clusters().map(box).join() } else { box(letters) }
    block(inset: (left: indent), it.lines.map(words => words.map(word).join(" ")).join(linebreak()))
  }
}

#set document(title: data.plain-title, date: none)
#set text(font: serif, size: 10.5pt, weight: "regular", fallback: false, hyphenate: false)
#set par(leading: 0.62em, spacing: 0.95em)
#show math.equation: set text(font: serif)
#show heading: set text(size: 10.5pt, weight: "regular")
#set page(
  width: paper-width,
  height: paper-height,
  margin: margin,
  footer: context align(center, aside(counter(page).display())),
)

#block(below: 1.4em, text(size: 17pt, par(leading: 0.5em, bold-spans(data.title))))
#context for it in data.blocks { shown(it, room.width) }
