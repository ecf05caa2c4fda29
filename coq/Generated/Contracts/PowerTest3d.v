(* Generated from formulas/powerTest3d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/PowerTest3d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.PowerTest3d.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Prop :=
  finite p_x /\ finite p_y /\ finite p_z /\ finite p_w /\ finite q_x /\ finite q_y /\ finite q_z /\
    finite q_w /\ finite r_x /\ finite r_y /\ finite r_z /\ finite r_w /\ finite s_x /\ finite s_y
    /\ finite s_z /\ finite s_w /\ finite t_x /\ finite t_y /\ finite t_z /\ finite t_w.

(** The formula on integers. *)
Definition polynomial (ax' ay' az' aw' bx' by' bz' bw' cx' cy' cz' cw' dx' dy' dz' dw' : Z) : Z :=
  dx' * (cy' * (az' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax' + ay' * ay' + az' * az'
    - aw') * bz') - cz' * (ay' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax' + ay' * ay'
    + az' * az' - aw') * by') + (cx' * cx' + cy' * cy' + cz' * cz' - cw') * (ay' * bz' - az' * by'))
    - dy' * (cx' * (az' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax' + ay' * ay' + az' *
    az' - aw') * bz') - cz' * (ax' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax' + ay' *
    ay' + az' * az' - aw') * bx') + (cx' * cx' + cy' * cy' + cz' * cz' - cw') * (ax' * bz' - az' *
    bx')) + (dz' * (cx' * (ay' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax' + ay' * ay'
    + az' * az' - aw') * by') - cy' * (ax' * (bx' * bx' + by' * by' + bz' * bz' - bw') - (ax' * ax'
    + ay' * ay' + az' * az' - aw') * bx') + (cx' * cx' + cy' * cy' + cz' * cz' - cw') * (ax' * by' -
    ay' * bx')) - (dx' * dx' + dy' * dy' + dz' * dz' - dw') * (cx' * (ay' * bz' - az' * by') - cy' *
    (ax' * bz' - az' * bx') + cz' * (ax' * by' - ay' * bx'))).

(** The exact value of the formula, times 2^(1074 * 6). *)
Definition exact (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w :
  double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    q_z - units p_z) (scaled q_w 2 - scaled p_w 2) (units r_x - units p_x) (units r_y - units p_y)
    (units r_z - units p_z) (scaled r_w 2 - scaled p_w 2) (units s_x - units p_x) (units s_y - units
    p_y) (units s_z - units p_z) (scaled s_w 2 - scaled p_w 2) (units t_x - units p_x) (units t_y -
    units p_y) (units t_z - units p_z) (scaled t_w 2 - scaled p_w 2).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Z :=
  Z.sgn (exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' az' aw' bx' by' bz' bw' cx' cy' cz' cw' dx' dy' dz' dw' : double) :
  double :=
  dx' ⊗ (cy' ⊗ (az' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az'
    ⊖ aw') ⊗ bz') ⊖ cz' ⊗ (ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay'
    ⊕ az' ⊗ az' ⊖ aw') ⊗ by') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊕ cz' ⊗ cz' ⊖ cw') ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by'))
    ⊖ dy' ⊗ (cx' ⊗ (az' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗
    az' ⊖ aw') ⊗ bz') ⊖ cz' ⊗ (ax' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗
    ay' ⊕ az' ⊗ az' ⊖ aw') ⊗ bx') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊕ cz' ⊗ cz' ⊖ cw') ⊗ (ax' ⊗ bz' ⊖ az' ⊗
    bx')) ⊕ (dz' ⊗ (cx' ⊗ (ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay'
    ⊕ az' ⊗ az' ⊖ aw') ⊗ by') ⊖ cy' ⊗ (ax' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz' ⊖ bw') ⊖ (ax' ⊗ ax'
    ⊕ ay' ⊗ ay' ⊕ az' ⊗ az' ⊖ aw') ⊗ bx') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊕ cz' ⊗ cz' ⊖ cw') ⊗ (ax' ⊗ by' ⊖
    ay' ⊗ bx')) ⊖ (dx' ⊗ dx' ⊕ dy' ⊗ dy' ⊕ dz' ⊗ dz' ⊖ dw') ⊗ (cx' ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by') ⊖ cy' ⊗
    (ax' ⊗ bz' ⊖ az' ⊗ bx') ⊕ cz' ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx'))).

(** The value that filters compute. *)
Definition computed (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w
  : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (q_z ⊖ p_z) (q_w ⊖ p_w) (r_x ⊖ p_x) (r_y ⊖ p_y) (r_z ⊖ p_z) (r_w ⊖
    p_w) (s_x ⊖ p_x) (s_y ⊖ p_y) (s_z ⊖ p_z) (s_w ⊖ p_w) (t_x ⊖ p_x) (t_y ⊖ p_y) (t_z ⊖ p_z) (t_w ⊖
    p_w).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w :
  double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
    t_z t_w) 6 - exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
    t_w).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (6065041) (-65).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-195).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (202).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x s_x t_x : double) : double :=
  dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (t_x ⊖ p_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x s_x t_x : double) : double :=
  sumX p_x q_x r_x s_x t_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y s_y t_y : double) : double :=
  dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs (t_y ⊖ p_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y s_y t_y : double) : double :=
  sumY p_y q_y r_y s_y t_y ⊕ FLOOR.

(** The differences on the axis z. *)
Definition sumZ (p_z q_z r_z s_z t_z : double) : double :=
  dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ dabs (t_z ⊖ p_z).

(** The magnitude on the axis z. *)
Definition boundZ (p_z q_z r_z s_z t_z : double) : double :=
  sumZ p_z q_z r_z s_z t_z ⊕ FLOOR.

(** The differences on the axis w. *)
Definition sumW (p_w q_w r_w s_w t_w : double) : double :=
  dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w) ⊕ dabs (t_w ⊖ p_w).

(** The magnitude on the axis w. *)
Definition boundW (p_w q_w r_w s_w t_w : double) : double :=
  dsqrt (sumW p_w q_w r_w s_w t_w ⊕ sumW p_w q_w r_w s_w t_w) ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w :
  double) : double :=
  boundX p_x q_x r_x s_x t_x ⊕ boundY p_y q_y r_y s_y t_y ⊕ boundZ p_z q_z r_z s_z t_z ⊕ boundW p_w
    q_w r_w s_w t_w.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x t_x) * units (boundY p_y q_y r_y s_y t_y) * units
    (boundZ p_z q_z r_z s_z t_z) * units (bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
    s_y s_z s_w t_x t_y t_z t_w) * units (bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
    s_y s_z s_w t_x t_y t_z t_w).

(** The same product in doubles. *)
Definition threshold (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x s_x t_x ⊗ boundY p_y q_y r_y s_y t_y ⊗ boundZ p_z q_z r_z s_z t_z ⊗
    bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w ⊗ bound
    p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Prop :=
  less (bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w)
    CEILING = true /\ Z.abs (exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
    t_x t_y t_z t_w) > 3 * errorBound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
    s_w t_x t_y t_z t_w.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Prop :=
  less (bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w)
    CEILING = true -> allFinite p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x
    t_y t_z t_w /\ finite (computed p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
    t_x t_y t_z t_w) /\ finite (threshold p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y
    s_z s_w t_x t_y t_z t_w) /\ error p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
    s_w t_x t_y t_z t_w <= scaled (threshold p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y
    s_z s_w t_x t_y t_z t_w) 6 /\ error p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
    s_w t_x t_y t_z t_w <= errorBound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
    s_w t_x t_y t_z t_w /\ scaled (threshold p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y
    s_z s_w t_x t_y t_z t_w) 6 <= 2 * errorBound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
    s_y s_z s_w t_x t_y t_z t_w.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) : Prop :=
  less (bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w)
    CEILING = true /\ (equal (sumX p_x q_x r_x s_x t_x) (nearest_double (0) (0)) = true \/ equal
    (sumY p_y q_y r_y s_y t_y) (nearest_double (0) (0)) = true \/ equal (sumZ p_z q_z r_z s_z t_z)
    (nearest_double (0) (0)) = true) -> exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
    s_y s_z s_w t_x t_y t_z t_w = 0.

Lemma exact_meaning (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w
  : double) :
  IZR (exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w) =
    ((Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
    (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
    s_w) (real t_x) (real t_y) (real t_z) (real t_w)) * pow2 (1074 * 6))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z;
    r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]).
Qed.

Lemma filterError_holds (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) :
  filterError p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w.
Proof.
  by_instance (filter_error formula axes (Constants (6065041) (-65) (-195)) 202 [p_x; p_y; p_z; p_w;
    q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]).
Qed.

Lemma filterZero_holds (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
  t_w : double) :
  filterZero p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w.
Proof.
  by_instance (filter_flat formula axes (Constants (6065041) (-65) (-195)) 202 [p_x; p_y; p_z; p_w;
    q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y; t_z; t_w]).
Qed.
