// A document, with its title and numbered pages.

#import "blocks.typ": aside, bold-spans, each-shown, is-aside, spans, styled

#let data = json(bytes(sys.inputs.data))
#let (width, height) = data.paper.map(side => side * 1mm)
#let margin = (x: calc.clamp((data.paper.first() - 170) / 2, 10, 20) * 1mm, top: 18mm, bottom: 20mm)
#let room = (width: width - 2 * margin.x, height: height - margin.top - margin.bottom)

// Over a picture that has waited, so that it isn't taken for the next section's.
#let reminder(heading) = if heading != none {
  block(sticky: true, aside(spans(heading.text.map(piece => piece + (bold: false))) + " " + data.continued))
}

// A picture that its page has no room for would leave a gap. It waits for the next page instead, while as
// much of its own section as fits goes ahead. Typst does the paging, and `used` is only an estimate of it.
#let gaps-filled(blocks, used) = {
  let bodies = each-shown(blocks, room)
  let spacing = (heading: 1.7, item: 0.7, paragraph: 0.95, equation: 1.05)
  let heights = blocks.zip(bodies).map(((it, body)) => {
    measure(body, width: room.width).height + spacing.at(it.kind, default: 1.1) * text.size
  })
  let index = 0
  while index < blocks.len() {
    let (kind, height) = (blocks.at(index).kind, heights.at(index))
    let ahead = 0
    if used + height <= room.height {
      used += height
    } else if kind == "picture" {
      let (free, is-gap) = (0.96 * room.height - used, used < 0.85 * room.height)
      for (it, needed) in blocks.zip(heights).slice(index + 1) {
        let is-caption = ahead == 0 and is-aside(it)
        if not is-gap or is-caption or it.kind in ("heading", "picture") or needed > free { break }
        free -= needed
        ahead += 1
      }
      if blocks.at(index + 1 + ahead, default: (:)).at("attached", default: false) { ahead -= 1 }
      let takes-heading = ahead == 0 and index > 0 and blocks.at(index - 1).kind == "heading"
      used = height + if takes-heading { heights.at(index - 1) } else { -text.size }
      if ahead > 0 {
        bodies.slice(index + 1, count: ahead).join() + pagebreak(weak: true)
        let caption = reminder(blocks.slice(0, index).rev().find(it => it.kind == "heading"))
        let more = measure(caption, width: room.width).height + text.size
        if used + more < room.height {
          caption
          used += more
        }
      }
    } else if kind == "paragraph" or (kind == "table" and height > room.height / 2) {
      used = calc.rem((used + height).pt(), room.height.pt()) * 1pt + 2 * text.size
    } else {
      used = height - text.size
    }
    bodies.at(index)
    index += 1 + ahead
  }
}

#set document(title: data.plain-title, date: none)
#show: styled.with(10.5pt, data.language)
#set page(width: width, height: height, margin: margin)
#set page(footer: context align(center, aside(counter(page).display())))

#let title = block(below: 1.4em, text(size: 17pt, par(leading: 0.5em, bold-spans(data.title))))
#title
#context gaps-filled(data.blocks, measure(title, width: room.width).height)
