// The look of an exhibit. Its content arrives as data from pdf_layout.py, and is never evaluated.

#let exhibit = json(bytes(sys.inputs.exhibit))
#let words = exhibit.words
#let size(name) = exhibit.sizes.at(name) * 1pt
#let gutter = exhibit.page.gutter * 1pt
#let most-pages-without-contents = 12

#let (accent, muted) = (exhibit.colours.accent, exhibit.colours.muted).map(rgb)
#let hairline = 0.4pt + rgb(exhibit.colours.line)
#let tone(name) = exhibit.tones.at(name).map(rgb)

#let inline(part) = {
  if type(part) == str { return part }
  if type(part) == array { return part.map(inline).join(default: "") }
  if part.kind == "lines" { return part.body.map(inline).join(linebreak()) }
  let body = inline(part.body)
  if part.kind == "box" {
    box(body)
  } else if part.kind == "subscript" {
    sub(body)
  } else if part.kind == "strong" {
    text(weight: "bold", body)
  } else if part.kind == "link" {
    link(part.target, text(fill: accent, body))
  } else if part.kind == "badge" {
    text(fill: tone(part.tone).first(), weight: "bold", body)
  }
}

#let bold(part) = text(weight: "bold", inline(part))

#let picture(data, alt: none) = if data != none {
  let (width, height) = data.box.map(side => side * 1pt)
  context {
    let natural = measure(image(data.name, height: height))
    image(data.name, alt: alt, height: height * calc.min(1, width / natural.width))
  }
}

#let cells((kind, row)) = row.map(((body, span, is-bold, is-right)) => table.cell(
  colspan: span,
  fill: if kind in exhibit.fills { rgb(exhibit.fills.at(kind)) },
  align: (if is-right { right } else { left }) + (if kind == "header" { bottom } else { top }),
  if is-bold { bold(body) } else { inline(body) },
))

#let ruled(data, ..arguments) = {
  set text(size: data.size * 1pt)
  set par(leading: 0.45em)
  set table.cell(breakable: data.long-rows)
  table(columns: data.widths.map(width => width * 1pt), inset: (x: data.padding * 1pt, y: 0.4em), ..arguments)
}

// The caption, the header and the current subheading repeat where the rows run on to another page.
#let captioned(data) = block(breakable: data.long, sticky: data.sticky, below: 1.2em, {
  let (header, ..rows) = data.rows
  let caption = if data.caption != none {
    let cell = table.cell.with(colspan: data.widths.len(), stroke: (top: none, x: none))
    (cell(inset: (rest: 0pt, bottom: 5pt), text(size: size("caption"), bold(data.caption))),)
  }
  ruled(
    data,
    stroke: hairline,
    table.header(..caption, table.hline(stroke: 0.7pt + accent), ..cells(header)),
    ..for row in rows {
      if row.first() == "subheading" { (table.header(level: 2, ..cells(row)),) } else { cells(row) }
    },
  )
  set text(size: size("small"))
  set par(leading: 0.45em)
  for note in data.notes { block(above: 5pt, inline(note)) }
})

#let signatories(people, columns) = {
  let label = text.with(size: size("small"), fill: muted)
  let line = grid.cell.with(stroke: (bottom: hairline))
  let filled(part) = if part == "" { line(hide[M]) } else { inline(part) }
  let lines(person) = (
    (grid.cell(colspan: 2, bold(person.role)),),
    (label(words.signature), line(block(height: 30pt, align(bottom, picture(person.picture))))),
    (label(words.name), filled(person.name)),
    (label(words.title), filled(person.title)),
    (label(words.date), filled("")),
  )
  let unused = ((grid.cell(colspan: 2)[],),) * 5
  let (first, ..others) = people.map(lines) + (unused,) * (columns - people.len())
  grid(
    columns: (34pt, 1fr) * columns,
    column-gutter: (5pt, gutter) * columns,
    inset: (top: 6pt, bottom: 1.5pt),
    align: bottom,
    ..first.zip(..others).flatten(),
  )
}

#let draw(blocks) = for data in blocks {
  if data.kind == "heading" {
    let numbering = if data.number != "" { (..levels) => data.number }
    heading(level: data.level, numbering: numbering, outlined: data.listed, inline(data.body))
  } else if data.kind == "paragraph" {
    set text(size: size("small")) if data.small
    block(sticky: data.sticky, par(inline(data.body)))
  } else if data.kind == "bullets" {
    block(sticky: data.sticky, list(indent: 4pt, spacing: 0.6em, ..data.items.map(inline)))
  } else if data.kind == "note" {
    let (ink, wash) = tone(data.tone)
    let panel = block.with(width: 100%, inset: (x: 8pt, y: 6pt), fill: wash, stroke: (left: 2.5pt + ink))
    panel(breakable: data.long, sticky: data.sticky, inline(data.body))
  } else if data.kind == "facts" {
    block(breakable: data.long, ruled(data, stroke: (x: none, y: hairline), ..data.rows.map(cells).flatten()))
  } else if data.kind == "table" {
    captioned(data)
  } else if data.kind == "figure" {
    block(width: 100%, breakable: false, align(center, {
      picture(data.picture, alt: data.alt)
      if data.caption != none { block(above: 4pt, text(size: size("caption"), inline(data.caption))) }
    }))
  } else if data.kind == "signatures" {
    for row in data.rows { block(breakable: false, signatories(row, data.columns)) }
  } else if data.kind == "sideways" {
    page(flipped: true, draw(data.blocks))
  } else {
    pagebreak(weak: true)
  }
}

#let house-text(data) = if data != none {
  set text(size: data.size * 1pt)
  block(below: 5pt, inline(data.body))
}

#let margin-line(columns, start, end) = {
  set text(fill: muted)
  grid(columns: columns, column-gutter: gutter, align: (left + bottom, right + bottom), start, end)
}

#let head(place) = block(width: 100%, stroke: (bottom: hairline), inset: (bottom: 4pt), {
  set text(size: size("small"))
  set par(leading: 0.45em)
  let (letterhead, mark, house-header) = exhibit
  if (letterhead, mark, house-header) != (none,) * 3 {
    let side = if letterhead == none { left } else if mark == none { right } else { center }
    block(below: 7pt, grid(
      columns: (auto, 1fr, auto),
      column-gutter: (letterhead, mark).map(data => if data == none or house-header == none { 0pt } else { gutter }),
      align: (left + horizon, side + horizon, right + horizon),
      picture(letterhead), house-text(house-header), picture(mark),
    ))
  }
  let draft = if exhibit.watermark != "" [#text(fill: tone("fail").first(), bold(exhibit.watermark)) #h(1em)]
  margin-line((1fr, auto), draft + inline(exhibit.header), place)
})

#let foot = block(width: 100%, stroke: (top: hairline), inset: (top: 4pt), {
  set text(size: size("small"))
  set par(leading: 0.45em)
  house-text(exhibit.house-footer)
  margin-line((3fr, if exhibit.form == "" { 0fr } else { 2fr }), inline(exhibit.footer), inline(exhibit.form))
})

#set document(
  title: exhibit.name,
  date: if exhibit.date != none {
    let (year, month, day) = exhibit.date
    datetime(year: year, month: month, day: day)
  },
)

// Ligatures, hyphenation and substituted subscripts would each change the text that a search sees.
#set text(
  font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono", "Noto Serif CJK SC", "Noto Sans CJK SC"),
  size: size("body"),
  lang: exhibit.language,
  dir: ltr,
  ligatures: false,
  hyphenate: false,
)
#set sub(typographic: false, size: 0.75em, baseline: 0.2em)
#set par(leading: 0.55em, spacing: 0.95em)

#show heading: set text(fill: accent, size: size("body"))
#show heading: set block(above: 1.25em, below: 0.7em)
#show heading.where(level: 1): set text(size: size("heading"))
#show heading.where(level: 2): set text(size: 10.5pt)
#show heading.where(level: 3): set text(fill: black)
#show outline.entry.where(level: 1): set block(above: 0.7em)

#set page(
  width: exhibit.page.width * 1pt,
  height: exhibit.page.height * 1pt,
  header: head(context [#words.page #counter(page).get().first() #words.of #counter(page).final().first()]),
  header-ascent: 14pt,
  footer: foot,
  footer-descent: 12pt,
  // In front, because shaded rows and figures would hide it.
  foreground: if exhibit.watermark != "" {
    context {
      let mark = text.with(weight: "bold", fill: luma(0).transparentize(91%), exhibit.watermark)
      let scale = calc.min(12, 520pt / calc.max(1pt, measure(mark(size: 10pt)).width))
      rotate(-45deg, box(width: 560pt, mark(size: 10pt * scale)))
    }
  },
)

// The margins grow with the house style's header and footer.
#context {
  let side = exhibit.page.margin * 1pt
  let height(body) = measure(body, width: page.width - 2 * side).height
  set page(margin: (x: side, top: 42pt + height(head[#words.page 000 #words.of 000]), bottom: 38pt + height(foot)))

  if exhibit.preface != () { page(header: head[], draw(exhibit.preface) + counter(page).update(0)) }

  v(12pt)
  picture(exhibit.logo)
  v(1fr)
  block(text(size: size("title"), fill: accent, bold(exhibit.title)))
  block(above: 14pt, text(size: size("subtitle"), fill: muted, inline(exhibit.subtitle)))
  block(above: 16pt, below: 20pt, line(length: 100%, stroke: 1.5pt + accent))
  draw(exhibit.cover)
  v(2fr)
  pagebreak(weak: true)

  context if counter(page).final().first() > most-pages-without-contents {
    block(below: 2em, outline(title: words.contents, depth: 2))
  }
  draw(exhibit.blocks)
}
