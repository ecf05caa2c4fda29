(* Generated from formulas/powerTest2d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/PowerTest2d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.PowerTest2d.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Prop :=
  finite p_x /\ finite p_y /\ finite p_w /\ finite q_x /\ finite q_y /\ finite q_w /\ finite r_x /\
    finite r_y /\ finite r_w /\ finite s_x /\ finite s_y /\ finite s_w.

(** The formula on integers. *)
Definition polynomial (ax' ay' aw' bx' by' bw' cx' cy' cw' : Z) : Z :=
  cx' * ((ax' * ax' + ay' * ay' - aw') * by' - ay' * (bx' * bx' + by' * by' - bw')) + cy' * (ax' *
    (bx' * bx' + by' * by' - bw') - (ax' * ax' + ay' * ay' - aw') * bx') - (cx' * cx' + cy' * cy' -
    cw') * (ax' * by' - ay' * bx').

(** The exact value of the formula, times 2^(1074 * 5). *)
Definition exact (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y)
    (scaled q_w 2 - scaled p_w 2) (units r_x - units p_x) (units r_y - units p_y) (scaled r_w 2 -
    scaled p_w 2) (units s_x - units p_x) (units s_y - units p_y) (scaled s_w 2 - scaled p_w 2).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Z :=
  Z.sgn (exact p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' aw' bx' by' bw' cx' cy' cw' : double) : double :=
  cx' ⊗ ((ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊖ aw') ⊗ by' ⊖ ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊖ bw')) ⊕ cy' ⊗ (ax' ⊗
    (bx' ⊗ bx' ⊕ by' ⊗ by' ⊖ bw') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊖ aw') ⊗ bx') ⊖ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊖
    cw') ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx').

(** The value that filters compute. *)
Definition computed (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (q_w ⊖ p_w) (r_x ⊖ p_x) (r_y ⊖ p_y) (r_w ⊖ p_w) (s_x ⊖ p_x) (s_y ⊖
    p_y) (s_w ⊖ p_w).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) 5 - exact p_x p_y p_w q_x
    q_y q_w r_x r_y r_w s_x s_y s_w).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (6294529) (-68).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-244).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (253).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x s_x : double) : double :=
  dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x s_x : double) : double :=
  sumX p_x q_x r_x s_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y s_y : double) : double :=
  dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y s_y : double) : double :=
  sumY p_y q_y r_y s_y ⊕ FLOOR.

(** The differences on the axis w. *)
Definition sumW (p_w q_w r_w s_w : double) : double :=
  dabs (q_w ⊖ p_w) ⊕ dabs (r_w ⊖ p_w) ⊕ dabs (s_w ⊖ p_w).

(** The magnitude on the axis w. *)
Definition boundW (p_w q_w r_w s_w : double) : double :=
  dsqrt (sumW p_w q_w r_w s_w ⊕ sumW p_w q_w r_w s_w) ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : double :=
  boundX p_x q_x r_x s_x ⊕ boundY p_y q_y r_y s_y ⊕ boundW p_w q_w r_w s_w.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x) * units (boundY p_y q_y r_y s_y) * units (bound p_x
    p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) * units (bound p_x p_y p_w q_x q_y q_w r_x r_y r_w
    s_x s_y s_w).

(** The same product in doubles. *)
Definition threshold (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x s_x ⊗ boundY p_y q_y r_y s_y ⊗ bound p_x p_y p_w q_x q_y q_w r_x r_y
    r_w s_x s_y s_w ⊗ bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Prop :=
  less (bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) CEILING = true /\ Z.abs (exact p_x
    p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) > 3 * errorBound p_x p_y p_w q_x q_y q_w r_x r_y
    r_w s_x s_y s_w.

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Prop :=
  less (bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) CEILING = true -> allFinite p_x p_y
    p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w /\ finite (computed p_x p_y p_w q_x q_y q_w r_x r_y r_w
    s_x s_y s_w) /\ finite (threshold p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) /\ error p_x
    p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w <= scaled (threshold p_x p_y p_w q_x q_y q_w r_x r_y
    r_w s_x s_y s_w) 5 /\ error p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w <= errorBound p_x
    p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w /\ scaled (threshold p_x p_y p_w q_x q_y q_w r_x r_y
    r_w s_x s_y s_w) 5 <= 2 * errorBound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) : Prop :=
  less (bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) CEILING = true /\ (equal (sumX p_x
    q_x r_x s_x) (nearest_double (0) (0)) = true \/ equal (sumY p_y q_y r_y s_y) (nearest_double (0)
    (0)) = true) -> exact p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w = 0.

Lemma exact_meaning (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  IZR (exact p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) = ((Spec.powerTest2d (real p_x) (real
    p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x) (real r_y) (real r_w) (real s_x)
    (real s_y) (real s_w)) * pow2 (1074 * 5))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y;
    s_w]).
Qed.

Lemma filterError_holds (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  filterError p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w.
Proof.
  by_instance (filter_error formula axes (Constants (6294529) (-68) (-244)) 253 [p_x; p_y; p_w; q_x;
    q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]).
Qed.

Lemma filterZero_holds (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  filterZero p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w.
Proof.
  by_instance (filter_flat formula axes (Constants (6294529) (-68) (-244)) 253 [p_x; p_y; p_w; q_x;
    q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]).
Qed.
