(* Generated from the generator's GridContracts by `make generate`. Do not edit. *)

(** What KeY assumes on the grid: a lemma for each filter, and the contract of a product. *)

From Coq Require Import List ZArith.
From Plumbline Require Import Trusted.Jml Trusted.Statements Grid.Execution
  Contracts.GridFilters Bytecode.Grid Theorems.GridErrors.
From Plumbline Require Contracts.Lattice Contracts.GridSteps Contracts.QuickSteps.
Import ListNotations.
Local Open Scope Z_scope.

(** spec.GridSteps.intersectionError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem gridSteps_intersection_error (axis' origin' ux' uy' vx' vy' wx' wy' : Z) :
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE ux' /\
    Lattice.bounded Lattice.DIFFERENCE uy' /\ Lattice.bounded Lattice.DIFFERENCE vx' /\
    Lattice.bounded Lattice.DIFFERENCE vy' /\ Lattice.bounded Lattice.DIFFERENCE wx' /\
    Lattice.bounded Lattice.DIFFERENCE wy') -> (GridSteps.intersection axis' origin' ux' uy' vx' vy'
    wx' wy' = Lattice.UNCERTAIN \/ Lattice.intersects axis' origin' ux' uy' vx' vy' wx' wy'
    (GridSteps.intersection axis' origin' ux' uy' vx' vy' wx' wy')) /\ (GridSteps.fitsIntersection
    ux' uy' vx' vy' wx' wy' = true /\ GridSteps.areFractions (GridSteps.cross wx' wy' vx' vy')
    (GridSteps.cross wx' wy' ux' uy') (GridSteps.cross ux' uy' vx' vy') = true ->
    GridSteps.errorOfOffset axis' ux' uy' vx' vy' wx' wy' <= GridSteps.errorBoundOfOffset axis' ux'
    uy' vx' vy' wx' wy').
Proof. apply gridSteps_intersection_holds. Qed.

(** spec.GridSteps.circumcenter2dError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem gridSteps_circumcenter2d_error (axis' origin' qx' qy' rx' ry' : Z) :
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE qx' /\
    Lattice.bounded Lattice.DIFFERENCE qy' /\ Lattice.bounded Lattice.DIFFERENCE rx' /\
    Lattice.bounded Lattice.DIFFERENCE ry') -> (GridSteps.circumcenter2d axis' origin' qx' qy' rx'
    ry' = Lattice.UNCERTAIN \/ Lattice.centers2 axis' origin' qx' qy' rx' ry'
    (GridSteps.circumcenter2d axis' origin' qx' qy' rx' ry')) /\ (GridSteps.fits2d qx' qy' rx' ry' =
    true -> GridSteps.errorOfNumerator2d axis' qx' qy' rx' ry' <= GridSteps.errorBoundOfNumerator2d
    axis' qx' qy' rx' ry').
Proof. apply gridSteps_circumcenter2d_holds. Qed.

(** spec.GridSteps.circumcenter3dError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem gridSteps_circumcenter3d_error (axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) :
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE qx' /\
    Lattice.bounded Lattice.DIFFERENCE qy' /\ Lattice.bounded Lattice.DIFFERENCE qz' /\
    Lattice.bounded Lattice.DIFFERENCE rx' /\ Lattice.bounded Lattice.DIFFERENCE ry' /\
    Lattice.bounded Lattice.DIFFERENCE rz' /\ Lattice.bounded Lattice.DIFFERENCE sx' /\
    Lattice.bounded Lattice.DIFFERENCE sy' /\ Lattice.bounded Lattice.DIFFERENCE sz') ->
    (GridSteps.circumcenter3d axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' = Lattice.UNCERTAIN
    \/ Lattice.centers3 axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' (GridSteps.circumcenter3d
    axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz')) /\ (GridSteps.fits3d qx' qy' qz' rx' ry' rz'
    sx' sy' sz' = true -> GridSteps.errorOfNumerator3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' <=
    GridSteps.errorBoundOfNumerator3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz').
Proof. apply gridSteps_circumcenter3d_holds. Qed.

(** spec.QuickSteps.intersectionError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem quickSteps_intersection_error (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) :
  Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded Lattice.COORDINATE ay' /\
    Lattice.bounded Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\
    Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded Lattice.COORDINATE cy' /\
    Lattice.bounded Lattice.COORDINATE dx' /\ Lattice.bounded Lattice.COORDINATE dy' ->
    (QuickSteps.intersection axis' ax' ay' bx' by' cx' cy' dx' dy' = Lattice.UNCERTAIN \/
    Lattice.intersects axis' (Lattice.pick2 axis' ax' ay') (Lattice.minus bx' ax') (Lattice.minus
    by' ay') (Lattice.minus dx' cx') (Lattice.minus dy' cy') (Lattice.minus cx' ax') (Lattice.minus
    cy' ay') (QuickSteps.intersection axis' ax' ay' bx' by' cx' cy' dx' dy')) /\ (negb
    (QuickSteps.isLargeCrossing axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long
    ax') (from_long cy' ⊖ from_long ay')) = true /\ (less (nearest_double (0) (0))
    (QuickSteps.insideU axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax')
    (from_long cy' ⊖ from_long ay')) = true /\ less (nearest_double (0) (0)) (QuickSteps.insideV
    axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long
    cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay')) = true) -> equal (QuickSteps.shifted (QuickSteps.numeratorOfOffset axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖
    from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))
    (QuickSteps.denominatorOfOffset axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long
    ax') (from_long cy' ⊖ from_long ay'))) (QuickSteps.shifted (QuickSteps.numeratorOfOffset axis'
    (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx')
    (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))
    (QuickSteps.denominatorOfOffset axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long
    ax') (from_long cy' ⊖ from_long ay'))) = true /\ QuickSteps.errorOfOffset axis' ax' ay' bx' by'
    cx' cy' dx' dy' <= QuickSteps.errorBoundOfOffset axis' ax' ay' bx' by' cx' cy' dx' dy').
Proof. apply quickSteps_intersection_holds. Qed.

(** spec.QuickSteps.circumcenter2dError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem quickSteps_circumcenter2d_error (axis' ax' ay' bx' by' cx' cy' : Z) :
  Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded Lattice.COORDINATE ay' /\
    Lattice.bounded Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\
    Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded Lattice.COORDINATE cy' ->
    (QuickSteps.circumcenter2d axis' ax' ay' bx' by' cx' cy' = Lattice.UNCERTAIN \/ Lattice.centers2
    axis' (Lattice.pick2 axis' ax' ay') (Lattice.minus bx' ax') (Lattice.minus by' ay')
    (Lattice.minus cx' ax') (Lattice.minus cy' ay') (QuickSteps.circumcenter2d axis' ax' ay' bx' by'
    cx' cy')) /\ (negb (QuickSteps.isLarge2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) = true /\ less
    (dabs (QuickSteps.minuend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) ⊕ dabs
    (QuickSteps.subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) (nearest_double (1) (35) ⊗
    dabs (QuickSteps.denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) = true -> equal
    (QuickSteps.shifted (QuickSteps.minuend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay') ⊖
    QuickSteps.subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) (QuickSteps.denominator2d axis'
    (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax')
    (from_long cy' ⊖ from_long ay'))) (QuickSteps.shifted (QuickSteps.minuend2d axis' (from_long bx'
    ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy'
    ⊖ from_long ay') ⊖ QuickSteps.subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long by'
    ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))
    (QuickSteps.denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) = true /\
    QuickSteps.errorOfCenter2d axis' ax' ay' bx' by' cx' cy' <= QuickSteps.errorBoundOfCenter2d
    axis' ax' ay' bx' by' cx' cy').
Proof. apply quickSteps_circumcenter2d_holds. Qed.

(** spec.QuickSteps.circumcenter3dError: The result is uncertain or right, and under the guard the
  error is within its bound. *)
Theorem quickSteps_circumcenter3d_error (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z)
  :
  0 <= axis' /\ axis' <= 2 /\ (Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded
    Lattice.COORDINATE ay' /\ Lattice.bounded Lattice.COORDINATE az' /\ Lattice.bounded
    Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\ Lattice.bounded
    Lattice.COORDINATE bz' /\ Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded
    Lattice.COORDINATE cy' /\ Lattice.bounded Lattice.COORDINATE cz' /\ Lattice.bounded
    Lattice.COORDINATE dx' /\ Lattice.bounded Lattice.COORDINATE dy' /\ Lattice.bounded
    Lattice.COORDINATE dz') -> (QuickSteps.circumcenter3d axis' ax' ay' az' bx' by' bz' cx' cy' cz'
    dx' dy' dz' = Lattice.UNCERTAIN \/ Lattice.centers3 axis' (Lattice.pick3 axis' ax' ay' az')
    (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus bz' az') (Lattice.minus cx' ax')
    (Lattice.minus cy' ay') (Lattice.minus cz' az') (Lattice.minus dx' ax') (Lattice.minus dy' ay')
    (Lattice.minus dz' az') (QuickSteps.circumcenter3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx'
    dy' dz')) /\ (negb (QuickSteps.isLarge3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖
    from_long ay') (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖
    from_long ay') (from_long dz' ⊖ from_long az')) = true -> QuickSteps.errorOfNumerator3d axis'
    ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' <= QuickSteps.errorBoundOfNumerator3d axis' ax'
    ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' /\ QuickSteps.errorOfDeterminant3d axis' ax' ay' az'
    bx' by' bz' cx' cy' cz' dx' dy' dz' <= QuickSteps.errorBoundOfDeterminant3d axis' ax' ay' az'
    bx' by' bz' cx' cy' cz' dx' dy' dz').
Proof. apply quickSteps_circumcenter3d_holds. Qed.

(** The JML contract of [LongVectors.cross]. *)
Theorem cross_contract (ax' ay' bx' by' : Z) :
  Lattice.bounded Lattice.FACTOR ax' /\ Lattice.bounded Lattice.FACTOR ay' /\ Lattice.bounded
    Lattice.FACTOR bx' /\ Lattice.bounded Lattice.FACTOR by' ->
  exists result,
    execute LongVectors_cross [Long ax'; Long ay'; Long bx'; Long by']
      = Returned (Long result) /\
    result = Lattice.cross ax' ay' bx' by'.
Proof. by_exact_arithmetic LongVectors_cross. Qed.
