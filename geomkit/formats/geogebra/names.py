"""Names that have a meaning in a GeoGebra file."""

CONSTRUCTION = "geogebra.xml"  # the member of the archive that holds it

# The commands and functions that the importer reads. A label must not hide one.
COMMAND_NAMES = frozenset(
    """== AffineRatio Angle AngleBisector AngularBisector Arc AreCollinear AreConcurrent AreConcyclic
    AreCongruent AreEqual AreParallel ArePerpendicular Area Asymptote Axes Barycenter Center Centre
    Centroid Circle CircleArc CircleSector CircularArc CircularSector CircumcircleArc CircumcircleSector
    CircumcircularArc CircumcircularSector Circumference ClosestPoint Conic ConjugateDiameter Corner
    CrossRatio Diameter Dilate Direction Directrix Distance Eccentricity Element Ellipse Excentricity
    FirstAxis FirstAxisLength Focus Hyperbola Incircle Intersect IsTangent Length Line LineBisector
    LinearEccentricity Locus MajorAxis Max Midpoint Min MinorAxis Mirror Mod OrthogonalLine
    OrthogonalVector Parabola Perimeter PerpendicularBisector PerpendicularLine PerpendicularVector Point
    PointIn Polar PolyLine Polygon Polyline Prove ProveDetails Radius Ray Reflect Rotate SecondAxis
    SecondAxisLength Sector Segment SemiMajorAxisLength SemiMinorAxisLength Semicircle Slope Sum Tangent
    Translate TriangleCenter UnitOrthogonalVector UnitPerpendicularVector UnitVector Vector Vertex abs
    acos acosd arccos arccosd arcsin arcsind arctan arctan2 arctand arg asin asind atan atan2 atan2d atand
    cbrt ceil cos cosec cot csc floor round sec sgn sign sin sqrt tan x y ¬ ∈ ∥ ∧ ∨ ⊥""".split()  # noqa: SIM905
)
