(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Orient2d.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.Orient2d.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  finite p_x /\ finite p_y /\ finite q_x /\ finite q_y /\ finite r_x /\ finite r_y.

(** The formula on integers. *)
Definition polynomial (ax' ay' bx' by' : Z) : Z :=
  ax' * by' - ay' * bx'.

(** The exact value of the formula, times 2^(1074 * 3). *)
Definition exact (p_x p_y q_x q_y r_x r_y : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    r_x - units p_x) (units r_y - units p_y).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y q_x q_y r_x r_y : double) : Z :=
  Z.sgn (exact p_x p_y q_x q_y r_x r_y).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' bx' by' : double) : double :=
  ax' ⊗ by' ⊖ ay' ⊗ bx'.

(** The value that filters compute. *)
Definition computed (p_x p_y q_x q_y r_x r_y : double) : double :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (r_x ⊖ p_x) (r_y ⊖ p_y).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y q_x q_y r_x r_y : double) : Z :=
  Z.abs (scaled (computed p_x p_y q_x q_y r_x r_y) 3 - exact p_x p_y q_x q_y r_x r_y).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (4196353) (-72).

(** The least magnitude. *)
Definition FLOOR : double :=
  nearest_double (1) (-486).

(** The limit on magnitudes. *)
Definition CEILING : double :=
  nearest_double (1) (509).

(** The differences on the axis x. *)
Definition sumX (p_x q_x r_x : double) : double :=
  dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x).

(** The magnitude on the axis x. *)
Definition boundX (p_x q_x r_x : double) : double :=
  sumX p_x q_x r_x ⊕ FLOOR.

(** The differences on the axis y. *)
Definition sumY (p_y q_y r_y : double) : double :=
  dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y).

(** The magnitude on the axis y. *)
Definition boundY (p_y q_y r_y : double) : double :=
  sumY p_y q_y r_y ⊕ FLOOR.

(** The magnitude on all axes. *)
Definition bound (p_x p_y q_x q_y r_x r_y : double) : double :=
  boundX p_x q_x r_x ⊕ boundY p_y q_y r_y.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y q_x q_y r_x r_y : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x) * units (boundY p_y q_y r_y).

(** The same product in doubles. *)
Definition threshold (p_x p_y q_x q_y r_x r_y : double) : double :=
  DELTA ⊗ boundX p_x q_x r_x ⊗ boundY p_y q_y r_y.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y) CEILING = true /\ Z.abs (exact p_x p_y q_x q_y r_x r_y) > 3 *
    errorBound p_x p_y q_x q_y r_x r_y.

(** A few roundoffs of a bound on the magnitudes of all terms. *)
Definition normThreshold (p_x p_y q_x q_y r_x r_y : double) : double :=
  nearest_double (33) (-56) ⊗ (dabs ((q_x ⊖ p_x) ⊗ (r_y ⊖ p_y)) ⊕ dabs ((q_y ⊖ p_y) ⊗ (r_x ⊖ p_x)) ⊕
    nearest_double (1) (-900)).

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y) CEILING = true -> allFinite p_x p_y q_x q_y r_x r_y /\ finite
    (computed p_x p_y q_x q_y r_x r_y) /\ finite (threshold p_x p_y q_x q_y r_x r_y) /\ error p_x
    p_y q_x q_y r_x r_y <= scaled (threshold p_x p_y q_x q_y r_x r_y) 3 /\ error p_x p_y q_x q_y r_x
    r_y <= errorBound p_x p_y q_x q_y r_x r_y /\ scaled (threshold p_x p_y q_x q_y r_x r_y) 3 <= 2 *
    errorBound p_x p_y q_x q_y r_x r_y.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  less (bound p_x p_y q_x q_y r_x r_y) CEILING = true /\ (equal (sumX p_x q_x r_x) (nearest_double
    (0) (0)) = true \/ equal (sumY p_y q_y r_y) (nearest_double (0) (0)) = true) -> exact p_x p_y
    q_x q_y r_x r_y = 0.

(** If the value is beyond the threshold, nothing overflowed and its error is within it. *)
Definition normFilterError (p_x p_y q_x q_y r_x r_y : double) : Prop :=
  less (normThreshold p_x p_y q_x q_y r_x r_y) (dabs (computed p_x p_y q_x q_y r_x r_y)) = true ->
    allFinite p_x p_y q_x q_y r_x r_y /\ finite (computed p_x p_y q_x q_y r_x r_y) /\ finite
    (normThreshold p_x p_y q_x q_y r_x r_y) /\ error p_x p_y q_x q_y r_x r_y <= scaled
    (normThreshold p_x p_y q_x q_y r_x r_y) 3.

Lemma exact_meaning (p_x p_y q_x q_y r_x r_y : double) :
  IZR (exact p_x p_y q_x q_y r_x r_y) = ((Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y)
    (real r_x) (real r_y)) * pow2 (1074 * 3))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; q_x; q_y; r_x; r_y]).
Qed.

Lemma filterError_holds (p_x p_y q_x q_y r_x r_y : double) :
  filterError p_x p_y q_x q_y r_x r_y.
Proof.
  by_instance (filter_error formula axes (Constants (4196353) (-72) (-486)) 509 [p_x; p_y; q_x; q_y;
    r_x; r_y]).
Qed.

Lemma filterZero_holds (p_x p_y q_x q_y r_x r_y : double) :
  filterZero p_x p_y q_x q_y r_x r_y.
Proof.
  by_instance (filter_flat formula axes (Constants (4196353) (-72) (-486)) 509 [p_x; p_y; q_x; q_y;
    r_x; r_y]).
Qed.

Lemma normFilterError_holds (p_x p_y q_x q_y r_x r_y : double) :
  normFilterError p_x p_y q_x q_y r_x r_y.
Proof.
  by_instance (norm_filter_error formula vectors [p_x; p_y; q_x; q_y; r_x; r_y]).
Qed.
