// Sets text and blocks as paging.py gives them. Their strings are only ever shown, and never evaluated.
// A `room` is the width and height that a page has for blocks.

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

#let drawn(picture, ..size) = image("pictures.pdf", page: picture.page, fit: "stretch", alt: picture.alt, ..size)

#let wide(body) = measure(body).width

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
    let body = if kind == "words" [#piece.text] else if kind == "amount" { box(piece.text) } else {
      piece.text.clusters().map(box).join()
    }
    if piece.bold { strong-face(body) } else { body }
  }
}

// Mathematics that is too wide is shrunk a little, or else written as text, which can break.
#let fitted(piece, width, display) = {
  let body = span(piece, display: display)
  if width == none or piece.kind not in ("maths", "outlined") { return body }
  let share = width / calc.max(wide(body), 1pt)
  if share >= 1 { body } else if share >= smallest or piece.kind == "outlined" {
    box(text(size: 0.98em * share, body))
  } else { piece.flat.map(span).join() }
}

// With a `width`, it needs a context.
#let spans(pieces, display: false, width: none) = {
  let coloured(piece, body) = if "colour" in piece { text(fill: rgb(piece.colour), body) } else { body }
  pieces.map(piece => coloured(piece, fitted(piece, width, display))).sum(default: [])
}

#let bold-spans(pieces) = spans(pieces.map(piece => piece + (bold: true)))

// A block of just this size, whose text is as much smaller as it must be.
#let squeezed(body, width, height) = {
  let at(step) = text(size: calc.pow(0.9, step) * 1em, body)
  let step = range(30).find(step => measure(at(step), width: width).height <= height)
  block(width: width, height: height, spacing: 0pt, breakable: false, at(if step == none { 30 } else { step }))
}

// Equations

#let equals = box(inset: (x: 0.28em), [=])

// The rows of an equation that is too long for one. The equals signs stand under one another, unless the
// first side leaves too little room for that. A row's `width` is none if it breaks again between its terms.
#let broken(sides, terms, width) = {
  let first = wide(sides.first())
  let hang = if sides.len() > 1 and first < width / 4 { first } else { 0pt }
  let start = hang + wide(equals)
  let free = width - start - 1pt
  let term(pieces) = {
    let body = spans(pieces, display: true, width: free)
    if wide(body) <= free { box(body) } else { body }
  }
  let by-terms(side) = (body: side.map(term).join(sym.zws), width: none)
  let rows = ()
  for (side, terms) in sides.zip(terms).slice(1) {
    let (own, before) = (wide(side), if rows != () { rows.last().width })
    if before != none and before + wide(equals) + own <= free {
      rows.last() = (body: rows.last().body + equals + side, width: before + wide(equals) + own)
    } else {
      rows.push(if own <= free { (body: side, width: own) } else { by-terms(terms) })
    }
  }
  if hang == 0pt { (by-terms(terms.first()) + (hang: 0pt),) }
  for (number, row) in rows.enumerate() {
    let lead = box(width: hang, if number == 0 and hang > 0pt { sides.first() })
    ((body: lead + equals + row.body, width: if row.width != none { start + row.width }, hang: start),)
  }
}

// The remark stands at the right of the last row, or under it. It follows a lone symbol closely.
#let equation(it, room, indent: indent, sticky: false) = {
  if it.sides == () { return aside(spans(it.remark)) }
  set par(leading: 0.7em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let width = room.width - indent
  let sides = it.sides.map(side => box(side.map(term => spans(term, display: true)).sum(default: [])))
  let whole = sides.map(wide).sum() + (sides.len() - 1) * wide(equals)
  let rows = if whole < width { ((body: sides.join(equals), width: whole, hang: 0pt),) } else {
    broken(sides, it.sides, width)
  }
  let (remark, last) = (aside(spans(it.remark)), rows.last().width)
  let is-lone = sides.len() == 1 and whole < width / 6
  let is-beside = is-lone or (last != none and last + wide(remark) + 6mm <= width)
  if is-beside { rows.last().body += h(if is-lone { 1em } else { 1fr }) + remark }
  let is-long = rows.len() > 4 or rows.any(row => row.width == none)
  let below = if sticky { 0.6em } else { 1.05em }
  block(breakable: is-long, sticky: sticky, width: 100%, inset: (left: indent), above: 1.05em, below: below, {
    set par(spacing: 0.7em)
    for row in rows { par(hanging-indent: row.hang, row.body) }
    if not is-beside and it.remark != () { block(above: 0.6em, width: 100%, align(right, par(leading: 0.5em, remark))) }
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
// One of under half a page stays whole, and a longer one keeps three rows together at each end.
#let tabled(it, room) = {
  let width = room.width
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
  let total = it.rows.len()
  let letters(row) = row.flatten().map(piece => piece.at("text", default: "").len()).sum(default: 0)
  let can-tie = total >= 6 and it.rows.all(row => letters(row) < 1000) // or three rows might overfill a page
  let tied(index) = {
    // The last column is empty. Its unbreakable cells are what ties rows together.
    if not can-tie or (3 <= index and index < total - 3) { ([],) } else if index in (0, total - 3) {
      (table.cell(rowspan: 3, breakable: false)[],)
    } else { () }
  }
  let body = table(
    columns: (..widths.map(width => width * share), 0pt),
    column-gutter: (..(gap * share,) * (count - 1), 0pt),
    inset: (x: 0pt, y: 0.42em),
    stroke: none,
    align: it.right.map(is-right => if is-right { right } else { left }),
    ..if header == () { (rule(0.7pt),) } else {
      (table.header(rule(0.7pt), ..header.map(cell => align(bottom, spans(cell))), [], rule(0.4pt)),)
    },
    ..it.rows.enumerate().map(((index, row)) => row.map(spans) + tied(index)).join(default: ()),
    rule(0.7pt),
  )
  context block(spacing: 1.2em, breakable: measure(body, width: width).height > room.height / 2, body)
}

// Pictures

#let is-aside(it) = it != none and it.kind == "paragraph" and it.tone == "aside"

// An aside that follows is its caption.
#let picture(it, room, has-caption) = {
  let width = room.width
  let (wide, tall) = (it.width * 1mm, it.height * 1mm)
  let is-true = wide <= width + 0.01mm and tall <= room.height
  let share = if is-true { 1 } else { calc.min(width / wide, (room.height - 25mm) / tall) }
  block(breakable: false, sticky: has-caption, width: 100%, spacing: 1.1em, align(center, {
    block(drawn(it, width: wide * share, height: tall * share), below: 0.6em)
    if not is-true { aside(it.if-shrunk) }
  }))
}

// Blocks

// An entry in the outline, with nothing on the page.
#let bookmark(name) = place({
  show heading: none
  heading(name)
})

#let shown(it, room, next: none) = {
  let kind = it.kind
  if kind == "heading" {
    // The outline takes the plain words, and the page shows them with their symbols.
    show heading: _ => block(sticky: true, above: 1.7em, below: 0.9em, {
      text(size: if it.level == 1 { 1.24em } else { 1.05em }, bold-spans(it.text))
    })
    heading(level: it.level, it.plain)
  } else if kind == "paragraph" {
    let body = spans(it.text, width: room.width - 2 * indent)
    if it.attached {
      block(above: 0.6em, below: 1.3em, inset: (left: 2 * indent), text(size: 0.95em, body))
    } else if it.tone == "warning" {
      block(stroke: (left: 1.5pt + rgb("#b3261e")), inset: (left: 3mm, y: 1mm), body)
    } else {
      let introduces = next != none and next.kind in ("table", "verbatim")
      block(sticky: introduces, spacing: par.spacing, par(if it.tone == "aside" { aside(body) } else { body }))
    }
  } else if kind == "item" {
    // Each item is a block of its own, so that a picture can come between two.
    let (hang, mark) = (2.2 * text.size, if it.number == none [•] else [#it.number.])
    let lead = box(width: hang, align(right, mark + h(0.5em)))
    let below = if next != none and next.kind == "item" { 0.7em } else { par.spacing }
    block(above: 0.7em, below: below, par(hanging-indent: hang, lead + spans(it.text, width: room.width - hang)))
  } else if kind == "equation" {
    equation(it, room, sticky: next != none and next.at("attached", default: false))
  } else if kind == "table" {
    tabled(it, room)
  } else if kind == "picture" {
    picture(it, room, is-aside(next))
  } else if kind == "numbered" {
    let hang = 2 * text.size
    block(inset: (left: hang), spacing: 0.9em, {
      block(sticky: it.blocks != (), h(-hang) + box(width: hang, strong-face(str(it.number) + ".")) + spans(it.text, width: room.width - hang))
      for inner in it.blocks { shown(inner, (..room, width: room.width - hang)) }
    })
  } else if kind == "verbatim" {
    set text(font: ("DejaVu Sans Mono", ..serif), size: 0.8em, ligatures: false)
    let word(letters) = if letters.len() > 60 { letters.clusters().map(box).join() } else { box(letters) }
    block(inset: (left: indent), it.lines.map(words => words.map(word).join(" ")).join(linebreak()))
  }
}

#let each-shown(blocks, room) = blocks.zip((..blocks, none).slice(1)).map(((it, next)) => shown(it, room, next: next))

#let styled(size, language, body) = {
  set text(lang: language)
  set text(font: serif, size: size, weight: "regular", fallback: false, hyphenate: false)
  set par(leading: 0.62em, spacing: 0.95em)
  show math.equation: set text(font: serif)
  show heading: set text(size: size, weight: "regular")
  body
}
