// Handouts, each with its own page numbers. All that stands over a drawing has a fixed height, so that
// handouts whose drawings are of one size have them in the same places.

#import "blocks.typ": aside, bold-spans, bookmark, drawn, each-shown, spans, squeezed, styled

#let data = json(bytes(sys.inputs.data))
#let (width, height) = data.paper.map(side => side * 1mm)
#let margin = data.margin * 1mm
#let room = (width: width - 2 * margin, height: height - 2 * margin)
#let gutter = 8mm
#let heights = data.heights.pairs().map(((name, height)) => (name, height * 1mm)).to-dict()

#let check-bar(caption) = block(height: heights.check, spacing: 0pt, {
  let (length, pen) = (data.check * 1mm, 0.18mm)
  box(width: length, height: 2mm, {
    place(bottom, line(length: length, stroke: pen))
    for x in range(0, data.check + 1, step: 10) { place(line(start: (x * 1mm, 0mm), end: (x * 1mm, 2mm), stroke: pen)) }
  })
  let words = box(text(size: 10pt, spans(caption)))
  let share = calc.min(1, (room.width - length - 3mm) / measure(words).width) // so that it keeps to one line
  h(2mm) + text(size: 10pt * share, spans(caption))
})

#let captioned((caption, drawing)) = block(width: drawing.width * 1mm, {
  squeezed(align(bottom, pad(bottom: 0.4em, spans(caption))), drawing.width * 1mm, heights.caption)
  block(spacing: 0pt, drawn(drawing, width: drawing.width * 1mm, height: drawing.height * 1mm))
})

// Drawings stand side by side where the width allows.
#let rows-of(drawings) = drawings.fold((), (rows, next) => {
  let fits = rows != () and (..rows.last(), next).map(it => it.last().width).sum() * 1mm <= room.width + 0.01mm
  if fits { (..rows.slice(0, -1), (..rows.last(), next)) } else { (..rows, (next,)) }
})

#let in-column(blocks, count) = {
  let width = (room.width + gutter) / count - gutter
  (width: width, body: each-shown(blocks, (..room, width: width)).join())
}

// Words stand in two columns on a wide sheet, and on a narrow one if that saves a compact handout a page.
#let column-count(handout) = {
  let rest = height - margin - here().position().y - 1.5em.to-absolute()
  let first = if rest > room.height / 5 { rest } else { 0mm } // a table won't start in less
  let pages(count) = {
    let (width, body) = in-column(handout.blocks, count)
    let spare = if count == 2 { 1.03 } else { 1 } // for what won't break at the foot of a column
    calc.ceil((spare * measure(body, width: width).height / count - first) / room.height)
  }
  if room.width > 66 * data.size * 1mm { return 2 }
  if not handout.compact or room.width < 44 * data.size * 1mm { return 1 }
  let single = pages(1)
  if single > 0 and pages(2) < single { 2 } else { 1 }
}

#set document(date: none)
#show: styled.with(data.size * 1mm, data.language)
#set page(width: width, height: height, margin: margin)

#for (index, handout) in data.handouts.enumerate() {
  let end = label("end-" + str(index))
  let foot = context for part in handout.foot {
    let counts = (page: counter(page).get(), pages: counter(page).at(end))
    if type(part) == str { part } else { str(counts.at(part.count).first()) }
  }
  page(footer: align(right, text(size: 10pt, aside(foot))), {
    counter(page).update(1)
    bookmark(handout.name)
    context {
      squeezed(text(size: 1.5em, par(leading: 0.45em, bold-spans(handout.title))), room.width, heights.title)
      if handout.drawings != () {
        squeezed(spans(handout.note), room.width, heights.note)
        check-bar(handout.check)
      }
      for row in rows-of(handout.drawings) {
        block(breakable: false, spacing: 0pt, stack(dir: ltr, ..row.map(captioned)))
      }
      set heading(bookmarked: false)
      v(1.5em, weak: true)
      context {
        let count = column-count(handout)
        columns(count, gutter: gutter, {
          in-column(handout.blocks, count).body
          [#metadata(none)#end]
        })
      }
    }
  })
}
