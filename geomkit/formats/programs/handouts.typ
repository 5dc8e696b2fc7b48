// Handouts, each with its own page numbers. All that stands over a drawing has a fixed height, so that
// handouts whose drawings are of one size have them in the same places.

#import "blocks.typ": aside, bold-spans, bookmark, drawn, each-shown, spans, squeezed, styled

#let data = json(bytes(sys.inputs.data))
#let (width, height) = data.paper.map(side => side * 1mm)
#let margin = data.margin * 1mm
#let room = (width: width - 2 * margin, height: height - 2 * margin)
#let (count, gutter) = (if room.width > 66 * data.size * 1mm { 2 } else { 1 }, 9mm) // of the columns of words
#let text-room = (..room, width: (room.width + gutter) / count - gutter)
#let heights = data.heights.pairs().map(((name, height)) => (name, height * 1mm)).to-dict()

#let check-bar(caption) = block(height: heights.check, spacing: 0pt, {
  let (length, pen) = (data.check * 1mm, 0.18mm)
  box(width: length, height: 2mm, {
    place(bottom, line(length: length, stroke: pen))
    for x in range(0, data.check + 1, step: 10) { place(line(start: (x * 1mm, 0mm), end: (x * 1mm, 2mm), stroke: pen)) }
  })
  h(2mm) + text(size: 10pt, spans(caption))
})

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
      for (caption, drawing) in handout.drawings {
        block(breakable: false, spacing: 0pt, {
          squeezed(align(bottom, pad(bottom: 0.4em, spans(caption))), room.width, heights.caption)
          block(spacing: 0pt, drawn(drawing, width: drawing.width * 1mm, height: drawing.height * 1mm))
        })
      }
      set heading(bookmarked: false)
      v(1.5em, weak: true)
      columns(count, gutter: gutter, {
        each-shown(handout.blocks, text-room).join()
        [#metadata(none)#end]
      })
    }
  })
}
