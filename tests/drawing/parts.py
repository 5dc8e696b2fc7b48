"""Dimensioned machine parts."""

from geomkit import Point, Sketch


def bracket(**style):
    s = Sketch("A bracket")
    m, width = s.mark, s.param("width", 120, unit="mm", slider=(100, 140))
    with s.step("Draw the plate."):
        A, B, C, D = Point(0, 0), Point(width, 0), Point(width, 30), Point(70, 30)
        E, F, G = Point(40, 70), Point(8, 70), Point(0, 62)
        corner = s.arc(Point(8, 62), F, G)
        sizes = ((18, 15, 6), (width - 18, 15, 6), (22, 48, width / 10), (60, 15, 2))
        left, right, bore, pin = holes = [s.circle(Point(x, y), radius=r) for x, y, r in sizes]
        s.style(s.region(A, B, C, D, E, F, corner, G, holes=holes), weight="thick", **style)
    with s.step("Dimension it."):
        m.dimension(A, B, name="overall")
        m.dimension(A, left.centre, axis="x")
        m.dimension(left.centre, right.centre)
        m.dimension(left.centre, pin.centre)
        for top in (F, bore.centre, left.centre):
            m.dimension(A, top, axis="y")
        m.dimension(B, C)
        m.dimension(G, E, axis="x")
        m.dimension(G, bore.centre, axis="x")
        m.dimension(D, C, "l")
        m.radius(corner)
        m.angle(C, D, E)
        for hole in holes:
            m.centre(hole)
        for hole in (right, bore, pin):
            m.diameter(hole)
    return s


def shaft():
    s = Sketch("A stepped shaft")
    for left, right, r in ((0, 30, 10), (30, 33, 8), (33, 85, 15), (85, 90, 21), (90, 140, 12.5)):
        s.style(s.polygon(Point(left, -r), Point(right, -r), Point(right, r), Point(left, r)), weight="thick")
    s.style(s.segment(Point(-3, 0), Point(143, 0)), role="centre")
    for end in ((140, -12.5), (85, -21), (33, -15)):
        s.mark.dimension(Point(0, -10), Point(*end), axis="x")
    s.mark.dimension(Point(30, 10), Point(33, 15), axis="x")
    s.mark.dimension(Point(85, 21), Point(90, 21))
    for x, r, offset in ((0, 10, None), (90, 21, None), (140, 12.5, None), (60, 15, 0)):
        s.mark.dimension(Point(x, -r), Point(x, r), "Ø", offset=offset)
    return s
