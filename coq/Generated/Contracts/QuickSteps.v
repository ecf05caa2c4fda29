(* Generated from the generator's GridContracts by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/QuickSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary.
From Plumbline Require Contracts.Lattice Contracts.GridSteps.
Import ListNotations.
Local Open Scope Z_scope.

(** The determinant of a and b. *)
Definition cross (ax' ay' bx' by' : double) : double :=
  ax' ⊗ by' ⊖ ay' ⊗ bx'.

(** A component of the cross product of a and b. *)
Definition crossComponent (axis' : Z) (ax' ay' az' bx' by' bz' : double) : double :=
  (if axis' =? 0 then cross ay' az' by' bz' else (if axis' =? 1 then cross az' ax' bz' bx' else
    cross ax' ay' bx' by')).

(** 2^14 n / d, shifted to the last bits. *)
Definition shifted (n' d' : double) : double :=
  n' ⊗ (ddiv (nearest_double (1) (14)) d') ⊕ nearest_double (3377699720531969) (1).

(** The nearest integer, if the fraction is twice the error away from wrapping. *)
Definition round (origin' : Z) (n' d' : double) : Z :=
  (if 4 <=? (Z.land (wrap64 (bits (shifted n' d') - 4843621399236968448)) 16383) then wrap64
    (origin' + ((wrap64 (bits (shifted n' d') - 4843621399236968448)) / 2 ^ 14)) else
    Lattice.UNCERTAIN).

(** Its terms may round. *)
Definition isLargeCrossing (axis' : Z) (ux' uy' vx' vy' wx' wy' : double) : bool :=
  at_most (nearest_double (1) (53)) ((dabs ux' ⊕ dabs vx' ⊕ dabs wx') ⊗ (dabs uy' ⊕ dabs vy' ⊕ dabs
    wy')).

(** Positive inside the first segment. *)
Definition insideU (axis' : Z) (ux' uy' vx' vy' wx' wy' : double) : double :=
  cross wx' wy' vx' vy' ⊗ (cross ux' uy' vx' vy' ⊖ cross wx' wy' vx' vy').

(** Positive inside the second segment. *)
Definition insideV (axis' : Z) (ux' uy' vx' vy' wx' wy' : double) : double :=
  cross wx' wy' ux' uy' ⊗ (cross ux' uy' vx' vy' ⊖ cross wx' wy' ux' uy').

(** The numerator. *)
Definition numeratorOfOffset (axis' : Z) (ux' uy' vx' vy' wx' wy' : double) : double :=
  (if axis' =? 0 then ux' else uy') ⊗ cross wx' wy' vx' vy'.

(** The denominator. *)
Definition denominatorOfOffset (axis' : Z) (ux' uy' vx' vy' wx' wy' : double) : double :=
  cross ux' uy' vx' vy'.

(** What the method returns. *)
Definition intersection (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) : Z :=
  (if isLargeCrossing axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax')
    (from_long cy' ⊖ from_long ay') then Lattice.UNCERTAIN else (if andb (less (nearest_double (0)
    (0)) (insideU axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long
    dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long
    cy' ⊖ from_long ay'))) (less (nearest_double (0) (0)) (insideV axis' (from_long bx' ⊖ from_long
    ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long
    cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) then round (if axis' =? 0
    then ax' else ay') (numeratorOfOffset axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖
    from_long ax') (from_long cy' ⊖ from_long ay')) (denominatorOfOffset axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖
    from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) else (if orb
    (less (insideU axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long
    dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long
    cy' ⊖ from_long ay')) (nearest_double (0) (0))) (less (insideV axis' (from_long bx' ⊖ from_long
    ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long
    cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) (nearest_double (0) (0)))
    then Lattice.NONE else Lattice.UNCERTAIN))).

(** |computed - exact| in units, times the exact divisor. *)
Definition errorOfOffset (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) : Z :=
  Z.abs (units (shifted (numeratorOfOffset axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖
    from_long ax') (from_long cy' ⊖ from_long ay')) (denominatorOfOffset axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖
    from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) * Lattice.cross
    (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus dx' cx') (Lattice.minus dy' cy')
    - units (nearest_double (1) (0)) * (16384 * (Lattice.pick2 axis' (Lattice.minus bx' ax')
    (Lattice.minus by' ay') * Lattice.cross (Lattice.minus cx' ax') (Lattice.minus cy' ay')
    (Lattice.minus dx' cx') (Lattice.minus dy' cy')) + 6755399441063938 * Lattice.cross
    (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus dx' cx') (Lattice.minus dy'
    cy'))).

(** Its bound, in the same scale. *)
Definition errorBoundOfOffset (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) : Z :=
  units (nearest_double (1) (1)) * Z.abs (Lattice.cross (Lattice.minus bx' ax') (Lattice.minus by'
    ay') (Lattice.minus dx' cx') (Lattice.minus dy' cy')).

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition intersectionError (axis' ax' ay' bx' by' cx' cy' dx' dy' : Z) : Prop :=
  Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded Lattice.COORDINATE ay' /\
    Lattice.bounded Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\
    Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded Lattice.COORDINATE cy' /\
    Lattice.bounded Lattice.COORDINATE dx' /\ Lattice.bounded Lattice.COORDINATE dy' ->
    (intersection axis' ax' ay' bx' by' cx' cy' dx' dy' = Lattice.UNCERTAIN \/ Lattice.intersects
    axis' (Lattice.pick2 axis' ax' ay') (Lattice.minus bx' ax') (Lattice.minus by' ay')
    (Lattice.minus dx' cx') (Lattice.minus dy' cy') (Lattice.minus cx' ax') (Lattice.minus cy' ay')
    (intersection axis' ax' ay' bx' by' cx' cy' dx' dy')) /\ (negb (isLargeCrossing axis' (from_long
    bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long
    dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) = true /\
    (less (nearest_double (0) (0)) (insideU axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖
    from_long ax') (from_long cy' ⊖ from_long ay')) = true /\ less (nearest_double (0) (0)) (insideV
    axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long
    cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay')) = true) -> equal (shifted (numeratorOfOffset axis' (from_long bx' ⊖ from_long ax')
    (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) (denominatorOfOffset axis'
    (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx')
    (from_long dy' ⊖ from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay'))) (shifted (numeratorOfOffset axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖ from_long cy') (from_long cx' ⊖
    from_long ax') (from_long cy' ⊖ from_long ay')) (denominatorOfOffset axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long dx' ⊖ from_long cx') (from_long dy' ⊖
    from_long cy') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) = true /\
    errorOfOffset axis' ax' ay' bx' by' cx' cy' dx' dy' <= errorBoundOfOffset axis' ax' ay' bx' by'
    cx' cy' dx' dy').

(** Its terms may round. *)
Definition isLarge2d (axis' : Z) (qx' qy' rx' ry' : double) : bool :=
  at_most (nearest_double (1) (53)) (qx' ⊗ qx' ⊕ qy' ⊗ qy' ⊕ (rx' ⊗ rx' ⊕ ry' ⊗ ry')).

(** The first term of the numerator. *)
Definition minuend2d (axis' : Z) (qx' qy' rx' ry' : double) : double :=
  (if axis' =? 0 then (qx' ⊗ qx' ⊕ qy' ⊗ qy') ⊗ ry' else (rx' ⊗ rx' ⊕ ry' ⊗ ry') ⊗ qx').

(** The second term of the numerator. *)
Definition subtrahend2d (axis' : Z) (qx' qy' rx' ry' : double) : double :=
  (if axis' =? 0 then (rx' ⊗ rx' ⊕ ry' ⊗ ry') ⊗ qy' else (qx' ⊗ qx' ⊕ qy' ⊗ qy') ⊗ rx').

(** The denominator. *)
Definition denominator2d (axis' : Z) (qx' qy' rx' ry' : double) : double :=
  nearest_double (1) (1) ⊗ cross qx' qy' rx' ry'.

(** What the method returns. *)
Definition circumcenter2d (axis' ax' ay' bx' by' cx' cy' : Z) : Z :=
  (if isLarge2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx'
    ⊖ from_long ax') (from_long cy' ⊖ from_long ay') then Lattice.UNCERTAIN else (if less (dabs
    (minuend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx'
    ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) ⊕ dabs (subtrahend2d axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖
    from_long ay'))) (nearest_double (1) (35) ⊗ dabs (denominator2d axis' (from_long bx' ⊖ from_long
    ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay'))) then round (if axis' =? 0 then ax' else ay') (minuend2d axis' (from_long bx' ⊖ from_long
    ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay') ⊖ subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')) (denominator2d axis' (from_long
    bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long
    cy' ⊖ from_long ay')) else Lattice.UNCERTAIN)).

(** |computed - exact| in units, times the exact divisor. *)
Definition errorOfCenter2d (axis' ax' ay' bx' by' cx' cy' : Z) : Z :=
  Z.abs (units (shifted (minuend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay') ⊖ subtrahend2d axis'
    (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax')
    (from_long cy' ⊖ from_long ay')) (denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long
    by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) * (2 *
    Lattice.cross (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus cx' ax')
    (Lattice.minus cy' ay')) - units (nearest_double (1) (0)) * (16384 * Lattice.numerator2 axis'
    (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus cx' ax') (Lattice.minus cy' ay')
    + 6755399441063938 * (2 * Lattice.cross (Lattice.minus bx' ax') (Lattice.minus by' ay')
    (Lattice.minus cx' ax') (Lattice.minus cy' ay')))).

(** Its bound, in the same scale. *)
Definition errorBoundOfCenter2d (axis' ax' ay' bx' by' cx' cy' : Z) : Z :=
  units (nearest_double (1) (1)) * Z.abs (2 * Lattice.cross (Lattice.minus bx' ax') (Lattice.minus
    by' ay') (Lattice.minus cx' ax') (Lattice.minus cy' ay')).

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition circumcenter2dError (axis' ax' ay' bx' by' cx' cy' : Z) : Prop :=
  Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded Lattice.COORDINATE ay' /\
    Lattice.bounded Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\
    Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded Lattice.COORDINATE cy' ->
    (circumcenter2d axis' ax' ay' bx' by' cx' cy' = Lattice.UNCERTAIN \/ Lattice.centers2 axis'
    (Lattice.pick2 axis' ax' ay') (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus cx'
    ax') (Lattice.minus cy' ay') (circumcenter2d axis' ax' ay' bx' by' cx' cy')) /\ (negb (isLarge2d
    axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long
    ax') (from_long cy' ⊖ from_long ay')) = true /\ less (dabs (minuend2d axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖
    from_long ay')) ⊕ dabs (subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) (nearest_double
    (1) (35) ⊗ dabs (denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long
    ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) = true -> equal (shifted
    (minuend2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx'
    ⊖ from_long ax') (from_long cy' ⊖ from_long ay') ⊖ subtrahend2d axis' (from_long bx' ⊖ from_long
    ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long
    ay')) (denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) (shifted (minuend2d axis'
    (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax')
    (from_long cy' ⊖ from_long ay') ⊖ subtrahend2d axis' (from_long bx' ⊖ from_long ax') (from_long
    by' ⊖ from_long ay') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))
    (denominator2d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long
    cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay'))) = true /\ errorOfCenter2d axis' ax' ay'
    bx' by' cx' cy' <= errorBoundOfCenter2d axis' ax' ay' bx' by' cx' cy').

(** Its terms may round. *)
Definition isLarge3d (axis' : Z) (qx' qy' qz' rx' ry' rz' sx' sy' sz' : double) : bool :=
  at_most (nearest_double (1) (53)) (qx' ⊗ qx' ⊕ qy' ⊗ qy' ⊕ qz' ⊗ qz' ⊕ (rx' ⊗ rx' ⊕ ry' ⊗ ry' ⊕
    rz' ⊗ rz') ⊕ (sx' ⊗ sx' ⊕ sy' ⊗ sy' ⊕ sz' ⊗ sz')).

(** The numerator. *)
Definition numerator3d (axis' : Z) (qx' qy' qz' rx' ry' rz' sx' sy' sz' : double) : double :=
  (qx' ⊗ qx' ⊕ qy' ⊗ qy' ⊕ qz' ⊗ qz') ⊗ crossComponent axis' rx' ry' rz' sx' sy' sz' ⊕ (rx' ⊗ rx' ⊕
    ry' ⊗ ry' ⊕ rz' ⊗ rz') ⊗ crossComponent axis' sx' sy' sz' qx' qy' qz' ⊕ (sx' ⊗ sx' ⊕ sy' ⊗ sy' ⊕
    sz' ⊗ sz') ⊗ crossComponent axis' qx' qy' qz' rx' ry' rz'.

(** The size of its terms. *)
Definition numeratorSize3d (axis' : Z) (qx' qy' qz' rx' ry' rz' sx' sy' sz' : double) : double :=
  dabs ((qx' ⊗ qx' ⊕ qy' ⊗ qy' ⊕ qz' ⊗ qz') ⊗ crossComponent axis' rx' ry' rz' sx' sy' sz') ⊕ dabs
    ((rx' ⊗ rx' ⊕ ry' ⊗ ry' ⊕ rz' ⊗ rz') ⊗ crossComponent axis' sx' sy' sz' qx' qy' qz') ⊕ dabs
    ((sx' ⊗ sx' ⊕ sy' ⊗ sy' ⊕ sz' ⊗ sz') ⊗ crossComponent axis' qx' qy' qz' rx' ry' rz').

(** Half the denominator. *)
Definition determinant3d (axis' : Z) (qx' qy' qz' rx' ry' rz' sx' sy' sz' : double) : double :=
  qx' ⊗ cross ry' rz' sy' sz' ⊕ rx' ⊗ cross sy' sz' qy' qz' ⊕ sx' ⊗ cross qy' qz' ry' rz'.

(** The size of its terms. *)
Definition determinantSize3d (axis' : Z) (qx' qy' qz' rx' ry' rz' sx' sy' sz' : double) : double :=
  dabs (qx' ⊗ cross ry' rz' sy' sz') ⊕ dabs (rx' ⊗ cross sy' sz' qy' qz') ⊕ dabs (sx' ⊗ cross qy'
    qz' ry' rz').

(** Rounds origin + n / 2d, with the error of d charged to n. *)
Definition roundInexact (origin' : Z) (n' nSize' d' dSize' : double) : Z :=
  (if equal d' (nearest_double (0) (0)) then Lattice.UNCERTAIN else (if less (drint (ddiv dSize'
    (dabs d')) ⊕ nearest_double (1) (0)) (nearest_double (1) (32)) then GridSteps.roundQuotient
    origin' n' (nearest_double (3) (0) ⊗ (drint (ddiv dSize' (dabs d')) ⊕ nearest_double (1) (0)) ⊗
    nSize') (nearest_double (1) (1) ⊗ d') else Lattice.UNCERTAIN)).

(** What the method returns. *)
Definition circumcenter3d (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z :=
  (if isLarge3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long bz'
    ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay') (from_long cz'
    ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay') (from_long dz'
    ⊖ from_long az') then Lattice.UNCERTAIN else roundInexact (if axis' =? 0 then ax' else (if axis'
    =? 1 then ay' else az')) (numerator3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖
    from_long ay') (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖
    from_long ay') (from_long dz' ⊖ from_long az')) (numeratorSize3d axis' (from_long bx' ⊖
    from_long ax') (from_long by' ⊖ from_long ay') (from_long bz' ⊖ from_long az') (from_long cx' ⊖
    from_long ax') (from_long cy' ⊖ from_long ay') (from_long cz' ⊖ from_long az') (from_long dx' ⊖
    from_long ax') (from_long dy' ⊖ from_long ay') (from_long dz' ⊖ from_long az')) (determinant3d
    axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long bz' ⊖ from_long
    az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay') (from_long cz' ⊖ from_long
    az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay') (from_long dz' ⊖ from_long
    az')) (determinantSize3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')
    (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay')
    (from_long dz' ⊖ from_long az'))).

(** |computed - exact| in units, times 2^49. *)
Definition errorOfNumerator3d (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z :=
  562949953421312 * Z.abs (units (numerator3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖
    from_long ay') (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖
    from_long ay') (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖
    from_long ay') (from_long dz' ⊖ from_long az')) - units (nearest_double (1) (0)) *
    Lattice.numerator3 axis' (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus bz' az')
    (Lattice.minus cx' ax') (Lattice.minus cy' ay') (Lattice.minus cz' az') (Lattice.minus dx' ax')
    (Lattice.minus dy' ay') (Lattice.minus dz' az')).

(** Its bound, in the same scale. *)
Definition errorBoundOfNumerator3d (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z
  :=
  units (numeratorSize3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')
    (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay')
    (from_long dz' ⊖ from_long az')).

(** |computed - exact| in units, times 2^49. *)
Definition errorOfDeterminant3d (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z :=
  562949953421312 * Z.abs (units (determinant3d axis' (from_long bx' ⊖ from_long ax') (from_long by'
    ⊖ from_long ay') (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy'
    ⊖ from_long ay') (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy'
    ⊖ from_long ay') (from_long dz' ⊖ from_long az')) - units (nearest_double (1) (0)) *
    Lattice.determinant (Lattice.minus bx' ax') (Lattice.minus by' ay') (Lattice.minus bz' az')
    (Lattice.minus cx' ax') (Lattice.minus cy' ay') (Lattice.minus cz' az') (Lattice.minus dx' ax')
    (Lattice.minus dy' ay') (Lattice.minus dz' az')).

(** Its bound, in the same scale. *)
Definition errorBoundOfDeterminant3d (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z
  :=
  units (determinantSize3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay')
    (from_long bz' ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay')
    (from_long cz' ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay')
    (from_long dz' ⊖ from_long az')).

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition circumcenter3dError (axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Prop :=
  0 <= axis' /\ axis' <= 2 /\ (Lattice.bounded Lattice.COORDINATE ax' /\ Lattice.bounded
    Lattice.COORDINATE ay' /\ Lattice.bounded Lattice.COORDINATE az' /\ Lattice.bounded
    Lattice.COORDINATE bx' /\ Lattice.bounded Lattice.COORDINATE by' /\ Lattice.bounded
    Lattice.COORDINATE bz' /\ Lattice.bounded Lattice.COORDINATE cx' /\ Lattice.bounded
    Lattice.COORDINATE cy' /\ Lattice.bounded Lattice.COORDINATE cz' /\ Lattice.bounded
    Lattice.COORDINATE dx' /\ Lattice.bounded Lattice.COORDINATE dy' /\ Lattice.bounded
    Lattice.COORDINATE dz') -> (circumcenter3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz'
    = Lattice.UNCERTAIN \/ Lattice.centers3 axis' (Lattice.pick3 axis' ax' ay' az') (Lattice.minus
    bx' ax') (Lattice.minus by' ay') (Lattice.minus bz' az') (Lattice.minus cx' ax') (Lattice.minus
    cy' ay') (Lattice.minus cz' az') (Lattice.minus dx' ax') (Lattice.minus dy' ay') (Lattice.minus
    dz' az') (circumcenter3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz')) /\ (negb
    (isLarge3d axis' (from_long bx' ⊖ from_long ax') (from_long by' ⊖ from_long ay') (from_long bz'
    ⊖ from_long az') (from_long cx' ⊖ from_long ax') (from_long cy' ⊖ from_long ay') (from_long cz'
    ⊖ from_long az') (from_long dx' ⊖ from_long ax') (from_long dy' ⊖ from_long ay') (from_long dz'
    ⊖ from_long az')) = true -> errorOfNumerator3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy'
    dz' <= errorBoundOfNumerator3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' /\
    errorOfDeterminant3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' <=
    errorBoundOfDeterminant3d axis' ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz').

