(* Generated from the generator's GridContracts by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/GridSteps.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary.
From Plumbline Require Contracts.Lattice.
Import ListNotations.
Local Open Scope Z_scope.

(** The determinant of a and b. *)
Definition cross (ax' ay' bx' by' : Z) : Z :=
  wrap64 (wrap64 (ax' * by') - wrap64 (ay' * bx')).

(** A component of the cross product of a and b. *)
Definition crossComponent (axis' ax' ay' az' bx' by' bz' : Z) : Z :=
  (if axis' =? 0 then cross ay' az' by' bz' else (if axis' =? 1 then cross az' ax' bz' bx' else
    cross ax' ay' bx' by')).

(** Both quotients lie in [0, 1]. *)
Definition areFractions (first' second' denominator' : Z) : bool :=
  0 <=? (Z.lor (Z.lor (Z.lor (Z.lor (wrap64 ((Z.lor (denominator' / 2 ^ 63) 1) * first')) (wrap64
    ((Z.lor (denominator' / 2 ^ 63) 1) * second'))) (wrap64 (wrap64 ((Z.lor (denominator' / 2 ^ 63)
    1) * denominator') - wrap64 ((Z.lor (denominator' / 2 ^ 63) 1) * first')))) (wrap64 (wrap64
    ((Z.lor (denominator' / 2 ^ 63) 1) * denominator') - wrap64 ((Z.lor (denominator' / 2 ^ 63) 1) *
    second')))) (wrap64 (wrap64 ((Z.lor (denominator' / 2 ^ 63) 1) * denominator') - 1))).

(** The double nearest to a1 b1 + a2 b2 + a3 b3. *)
Definition roundedDot (a1' b1' a2' b2' a3' b3' : Z) : double :=
  from_long (wrap64 (wrap64 (wrap64 (wrap64 (a1' * (b1' / 2 ^ 32)) + wrap64 (a2' * (b2' / 2 ^ 32)))
    + wrap64 (a3' * (b3' / 2 ^ 32))) + ((wrap64 (wrap64 (wrap64 (a1' * (Z.land b1' 4294967295)) +
    wrap64 (a2' * (Z.land b2' 4294967295))) + wrap64 (a3' * (Z.land b3' 4294967295)))) / 2 ^ 32))) ⊗
    nearest_double (1) (32) ⊕ from_long (Z.land (wrap64 (wrap64 (wrap64 (a1' * (Z.land b1'
    4294967295)) + wrap64 (a2' * (Z.land b2' 4294967295))) + wrap64 (a3' * (Z.land b3'
    4294967295)))) 4294967295).

(** The nearest integer, if the residual and 2^-49 of the magnitude stay below a half. *)
Definition roundQuotient (origin' : Z) (numerator' magnitude' denominator' : double) : Z :=
  (if less (dabs (numerator' ⊖ drint (numerator' ⊗ (ddiv (nearest_double (1) (0)) denominator')) ⊗
    denominator') ⊕ nearest_double (1) (-49) ⊗ magnitude') (nearest_double (281474976710655) (-49) ⊗
    dabs denominator') then wrap64 (origin' + to_long (drint (numerator' ⊗ (ddiv (nearest_double (1)
    (0)) denominator')))) else Lattice.UNCERTAIN).

(** No term of degree two overflows. *)
Definition fitsIntersection (ux' uy' vx' vy' wx' wy' : Z) : bool :=
  (Z.lor (Z.land (Z.lor (Z.lor (wrap64 (ux' + 1073741824)) (wrap64 (vx' + 1073741824))) (wrap64 (wx'
    + 1073741824))) (-2147483648)) (Z.land (Z.lor (Z.lor (wrap64 (uy' + 1073741824)) (wrap64 (vy' +
    1073741824))) (wrap64 (wy' + 1073741824))) (-2147483648))) =? 0.

(** The coordinate less the origin. *)
Definition offset (axis' ux' uy' vx' vy' wx' wy' : Z) : double :=
  from_long (if axis' =? 0 then ux' else uy') ⊗ (ddiv (from_long (cross wx' wy' vx' vy')) (from_long
    (cross ux' uy' vx' vy'))).

(** What the method returns. *)
Definition intersection (axis' origin' ux' uy' vx' vy' wx' wy' : Z) : Z :=
  (if fitsIntersection ux' uy' vx' vy' wx' wy' then (if areFractions (cross wx' wy' vx' vy') (cross
    wx' wy' ux' uy') (cross ux' uy' vx' vy') then (if less (dabs (offset axis' ux' uy' vx' vy' wx'
    wy' ⊖ drint (offset axis' ux' uy' vx' vy' wx' wy'))) (nearest_double (524287) (-20)) then wrap64
    (origin' + to_long (drint (offset axis' ux' uy' vx' vy' wx' wy'))) else Lattice.UNCERTAIN) else
    Lattice.NONE) else Lattice.UNCERTAIN).

(** |computed - exact| in units, times the exact divisor. *)
Definition errorOfOffset (axis' ux' uy' vx' vy' wx' wy' : Z) : Z :=
  Z.abs (units (offset axis' ux' uy' vx' vy' wx' wy') * Lattice.cross ux' uy' vx' vy' - units
    (nearest_double (1) (0)) * (Lattice.pick2 axis' ux' uy' * Lattice.cross wx' wy' vx' vy')).

(** Its bound, in the same scale. *)
Definition errorBoundOfOffset (axis' ux' uy' vx' vy' wx' wy' : Z) : Z :=
  units (nearest_double (1) (-20)) * Z.abs (Lattice.cross ux' uy' vx' vy').

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition intersectionError (axis' origin' ux' uy' vx' vy' wx' wy' : Z) : Prop :=
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE ux' /\
    Lattice.bounded Lattice.DIFFERENCE uy' /\ Lattice.bounded Lattice.DIFFERENCE vx' /\
    Lattice.bounded Lattice.DIFFERENCE vy' /\ Lattice.bounded Lattice.DIFFERENCE wx' /\
    Lattice.bounded Lattice.DIFFERENCE wy') -> (intersection axis' origin' ux' uy' vx' vy' wx' wy' =
    Lattice.UNCERTAIN \/ Lattice.intersects axis' origin' ux' uy' vx' vy' wx' wy' (intersection
    axis' origin' ux' uy' vx' vy' wx' wy')) /\ (fitsIntersection ux' uy' vx' vy' wx' wy' = true /\
    areFractions (cross wx' wy' vx' vy') (cross wx' wy' ux' uy') (cross ux' uy' vx' vy') = true ->
    errorOfOffset axis' ux' uy' vx' vy' wx' wy' <= errorBoundOfOffset axis' ux' uy' vx' vy' wx'
    wy').

(** No term of degree two overflows. *)
Definition fits2d (qx' qy' rx' ry' : Z) : bool :=
  (Z.lor (Z.land (Z.lor (wrap64 (qx' + 1073741824)) (wrap64 (rx' + 1073741824))) (-2147483648))
    (Z.land (Z.lor (wrap64 (qy' + 1073741824)) (wrap64 (ry' + 1073741824))) (-2147483648))) =? 0.

(** The computed numerator. *)
Definition numerator2d (axis' qx' qy' rx' ry' : Z) : double :=
  from_long (wrap64 (wrap64 (qx' * qx') + wrap64 (qy' * qy'))) ⊗ from_long (if axis' =? 0 then ry'
    else wrap64 (- rx')) ⊕ from_long (wrap64 (wrap64 (rx' * rx') + wrap64 (ry' * ry'))) ⊗ from_long
    (if axis' =? 0 then wrap64 (- qy') else wrap64 (- (wrap64 (- qx')))).

(** The size of its terms. *)
Definition magnitude2d (axis' qx' qy' rx' ry' : Z) : double :=
  dabs (from_long (wrap64 (wrap64 (qx' * qx') + wrap64 (qy' * qy'))) ⊗ from_long (if axis' =? 0 then
    ry' else wrap64 (- rx'))) ⊕ dabs (from_long (wrap64 (wrap64 (rx' * rx') + wrap64 (ry' * ry'))) ⊗
    from_long (if axis' =? 0 then wrap64 (- qy') else wrap64 (- (wrap64 (- qx'))))).

(** What the method returns. *)
Definition circumcenter2d (axis' origin' qx' qy' rx' ry' : Z) : Z :=
  (if fits2d qx' qy' rx' ry' then (if (wrap64 (2 * cross qx' qy' rx' ry')) =? 0 then Lattice.NONE
    else roundQuotient origin' (numerator2d axis' qx' qy' rx' ry') (magnitude2d axis' qx' qy' rx'
    ry') (from_long (wrap64 (2 * cross qx' qy' rx' ry')))) else Lattice.UNCERTAIN).

(** |computed - exact| in units, times 2^49. *)
Definition errorOfNumerator2d (axis' qx' qy' rx' ry' : Z) : Z :=
  562949953421312 * Z.abs (units (numerator2d axis' qx' qy' rx' ry') - units (nearest_double (1)
    (0)) * Lattice.numerator2 axis' qx' qy' rx' ry').

(** Its bound, in the same scale. *)
Definition errorBoundOfNumerator2d (axis' qx' qy' rx' ry' : Z) : Z :=
  units (magnitude2d axis' qx' qy' rx' ry').

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition circumcenter2dError (axis' origin' qx' qy' rx' ry' : Z) : Prop :=
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE qx' /\
    Lattice.bounded Lattice.DIFFERENCE qy' /\ Lattice.bounded Lattice.DIFFERENCE rx' /\
    Lattice.bounded Lattice.DIFFERENCE ry') -> (circumcenter2d axis' origin' qx' qy' rx' ry' =
    Lattice.UNCERTAIN \/ Lattice.centers2 axis' origin' qx' qy' rx' ry' (circumcenter2d axis'
    origin' qx' qy' rx' ry')) /\ (fits2d qx' qy' rx' ry' = true -> errorOfNumerator2d axis' qx' qy'
    rx' ry' <= errorBoundOfNumerator2d axis' qx' qy' rx' ry').

(** No term of degree two overflows. *)
Definition fits3d (qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : bool :=
  (Z.lor (Z.lor (Z.land (Z.lor (Z.lor (wrap64 (qx' + 134217728)) (wrap64 (rx' + 134217728))) (wrap64
    (sx' + 134217728))) (-268435456)) (Z.land (Z.lor (Z.lor (wrap64 (qy' + 134217728)) (wrap64 (ry'
    + 134217728))) (wrap64 (sy' + 134217728))) (-268435456))) (Z.land (Z.lor (Z.lor (wrap64 (qz' +
    134217728)) (wrap64 (rz' + 134217728))) (wrap64 (sz' + 134217728))) (-268435456))) =? 0.

(** Twice the determinant. *)
Definition denominator3d (qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : double :=
  roundedDot (wrap64 (2 * qx')) (cross ry' rz' sy' sz') (wrap64 (2 * rx')) (cross sy' sz' qy' qz')
    (wrap64 (2 * sx')) (cross qy' qz' ry' rz').

(** The computed numerator. *)
Definition numerator3d (axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : double :=
  from_long (wrap64 (wrap64 (wrap64 (qx' * qx') + wrap64 (qy' * qy')) + wrap64 (qz' * qz'))) ⊗
    from_long (crossComponent axis' rx' ry' rz' sx' sy' sz') ⊕ from_long (wrap64 (wrap64 (wrap64
    (rx' * rx') + wrap64 (ry' * ry')) + wrap64 (rz' * rz'))) ⊗ from_long (crossComponent axis' sx'
    sy' sz' qx' qy' qz') ⊕ from_long (wrap64 (wrap64 (wrap64 (sx' * sx') + wrap64 (sy' * sy')) +
    wrap64 (sz' * sz'))) ⊗ from_long (crossComponent axis' qx' qy' qz' rx' ry' rz').

(** The size of its terms. *)
Definition magnitude3d (axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : double :=
  dabs (from_long (wrap64 (wrap64 (wrap64 (qx' * qx') + wrap64 (qy' * qy')) + wrap64 (qz' * qz'))) ⊗
    from_long (crossComponent axis' rx' ry' rz' sx' sy' sz')) ⊕ dabs (from_long (wrap64 (wrap64
    (wrap64 (rx' * rx') + wrap64 (ry' * ry')) + wrap64 (rz' * rz'))) ⊗ from_long (crossComponent
    axis' sx' sy' sz' qx' qy' qz')) ⊕ dabs (from_long (wrap64 (wrap64 (wrap64 (sx' * sx') + wrap64
    (sy' * sy')) + wrap64 (sz' * sz'))) ⊗ from_long (crossComponent axis' qx' qy' qz' rx' ry' rz')).

(** What the method returns. *)
Definition circumcenter3d (axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Z :=
  (if fits3d qx' qy' qz' rx' ry' rz' sx' sy' sz' then (if equal (denominator3d qx' qy' qz' rx' ry'
    rz' sx' sy' sz') (nearest_double (0) (0)) then Lattice.NONE else roundQuotient origin'
    (numerator3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz') (magnitude3d axis' qx' qy' qz' rx' ry'
    rz' sx' sy' sz') (denominator3d qx' qy' qz' rx' ry' rz' sx' sy' sz')) else Lattice.UNCERTAIN).

(** |computed - exact| in units, times 2^49. *)
Definition errorOfNumerator3d (axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Z :=
  562949953421312 * Z.abs (units (numerator3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz') - units
    (nearest_double (1) (0)) * Lattice.numerator3 axis' qx' qy' qz' rx' ry' rz' sx' sy' sz').

(** Its bound, in the same scale. *)
Definition errorBoundOfNumerator3d (axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Z :=
  units (magnitude3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz').

(** The result is uncertain or right, and under the guard the error is within its bound. *)
Definition circumcenter3dError (axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' : Z) : Prop :=
  Lattice.bounded Lattice.COORDINATE origin' /\ (Lattice.bounded Lattice.DIFFERENCE qx' /\
    Lattice.bounded Lattice.DIFFERENCE qy' /\ Lattice.bounded Lattice.DIFFERENCE qz' /\
    Lattice.bounded Lattice.DIFFERENCE rx' /\ Lattice.bounded Lattice.DIFFERENCE ry' /\
    Lattice.bounded Lattice.DIFFERENCE rz' /\ Lattice.bounded Lattice.DIFFERENCE sx' /\
    Lattice.bounded Lattice.DIFFERENCE sy' /\ Lattice.bounded Lattice.DIFFERENCE sz') ->
    (circumcenter3d axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' = Lattice.UNCERTAIN \/
    Lattice.centers3 axis' origin' qx' qy' qz' rx' ry' rz' sx' sy' sz' (circumcenter3d axis' origin'
    qx' qy' qz' rx' ry' rz' sx' sy' sz')) /\ (fits3d qx' qy' qz' rx' ry' rz' sx' sy' sz' = true ->
    errorOfNumerator3d axis' qx' qy' qz' rx' ry' rz' sx' sy' sz' <= errorBoundOfNumerator3d axis'
    qx' qy' qz' rx' ry' rz' sx' sy' sz').

