(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(** The definitions of jml-specs/generated/spec/Insphere.jml, and the proofs of its lemmas. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Filters Formulas.Insphere.
Import ListNotations.
Local Open Scope Z_scope.

(** No argument is NaN or infinite. *)
Definition allFinite (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Prop
  :=
  finite p_x /\ finite p_y /\ finite p_z /\ finite q_x /\ finite q_y /\ finite q_z /\ finite r_x /\
    finite r_y /\ finite r_z /\ finite s_x /\ finite s_y /\ finite s_z /\ finite t_x /\ finite t_y
    /\ finite t_z.

(** The formula on integers. *)
Definition polynomial (ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : Z) : Z :=
  dx' * (cy' * (az' * (bx' * bx' + by' * by' + bz' * bz') - (ax' * ax' + ay' * ay' + az' * az') *
    bz') - cz' * (ay' * (bx' * bx' + by' * by' + bz' * bz') - (ax' * ax' + ay' * ay' + az' * az') *
    by') + (cx' * cx' + cy' * cy' + cz' * cz') * (ay' * bz' - az' * by')) - dy' * (cx' * (az' * (bx'
    * bx' + by' * by' + bz' * bz') - (ax' * ax' + ay' * ay' + az' * az') * bz') - cz' * (ax' * (bx'
    * bx' + by' * by' + bz' * bz') - (ax' * ax' + ay' * ay' + az' * az') * bx') + (cx' * cx' + cy' *
    cy' + cz' * cz') * (ax' * bz' - az' * bx')) + (dz' * (cx' * (ay' * (bx' * bx' + by' * by' + bz'
    * bz') - (ax' * ax' + ay' * ay' + az' * az') * by') - cy' * (ax' * (bx' * bx' + by' * by' + bz'
    * bz') - (ax' * ax' + ay' * ay' + az' * az') * bx') + (cx' * cx' + cy' * cy' + cz' * cz') * (ax'
    * by' - ay' * bx')) - (dx' * dx' + dy' * dy' + dz' * dz') * (cx' * (ay' * bz' - az' * by') - cy'
    * (ax' * bz' - az' * bx') + cz' * (ax' * by' - ay' * bx'))).

(** The exact value of the formula, times 2^(1074 * 6). *)
Definition exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  units (nearest_double (1) (0)) * polynomial (units q_x - units p_x) (units q_y - units p_y) (units
    q_z - units p_z) (units r_x - units p_x) (units r_y - units p_y) (units r_z - units p_z) (units
    s_x - units p_x) (units s_y - units p_y) (units s_z - units p_z) (units t_x - units p_x) (units
    t_y - units p_y) (units t_z - units p_z).

(** The sign of the exact value. *)
Definition exactSign (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Z.sgn (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The formula on doubles, each operation rounded. *)
Definition rounded (ax' ay' az' bx' by' bz' cx' cy' cz' dx' dy' dz' : double) : double :=
  dx' ⊗ (cy' ⊗ (az' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗
    bz') ⊖ cz' ⊗ (ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗
    by') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊕ cz' ⊗ cz') ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by')) ⊖ dy' ⊗ (cx' ⊗ (az' ⊗ (bx'
    ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗ bz') ⊖ cz' ⊗ (ax' ⊗ (bx'
    ⊗ bx' ⊕ by' ⊗ by' ⊕ bz' ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗ bx') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗
    cy' ⊕ cz' ⊗ cz') ⊗ (ax' ⊗ bz' ⊖ az' ⊗ bx')) ⊕ (dz' ⊗ (cx' ⊗ (ay' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz'
    ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗ by') ⊖ cy' ⊗ (ax' ⊗ (bx' ⊗ bx' ⊕ by' ⊗ by' ⊕ bz'
    ⊗ bz') ⊖ (ax' ⊗ ax' ⊕ ay' ⊗ ay' ⊕ az' ⊗ az') ⊗ bx') ⊕ (cx' ⊗ cx' ⊕ cy' ⊗ cy' ⊕ cz' ⊗ cz') ⊗ (ax'
    ⊗ by' ⊖ ay' ⊗ bx')) ⊖ (dx' ⊗ dx' ⊕ dy' ⊗ dy' ⊕ dz' ⊗ dz') ⊗ (cx' ⊗ (ay' ⊗ bz' ⊖ az' ⊗ by') ⊖ cy'
    ⊗ (ax' ⊗ bz' ⊖ az' ⊗ bx') ⊕ cz' ⊗ (ax' ⊗ by' ⊖ ay' ⊗ bx'))).

(** The value that filters compute. *)
Definition computed (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double
  :=
  rounded (q_x ⊖ p_x) (q_y ⊖ p_y) (q_z ⊖ p_z) (r_x ⊖ p_x) (r_y ⊖ p_y) (r_z ⊖ p_z) (s_x ⊖ p_x) (s_y ⊖
    p_y) (s_z ⊖ p_z) (t_x ⊖ p_x) (t_y ⊖ p_y) (t_z ⊖ p_z).

(** |computed - exact|, scaled as exact is. *)
Definition error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  Z.abs (scaled (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6 - exact p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The error relative to the magnitudes. *)
Definition DELTA : double :=
  nearest_double (4524193) (-65).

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

(** The magnitude on all axes. *)
Definition bound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double :=
  boundX p_x q_x r_x s_x t_x ⊕ boundY p_y q_y r_y s_y t_y ⊕ boundZ p_z q_z r_z s_z t_z.

(** delta * m * n * ..., taken exactly. *)
Definition errorBound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Z :=
  units DELTA * units (boundX p_x q_x r_x s_x t_x) * units (boundY p_y q_y r_y s_y t_y) * units
    (boundZ p_z q_z r_z s_z t_z) * units (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
    t_y t_z) * units (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** The same product in doubles. *)
Definition threshold (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double
  :=
  DELTA ⊗ boundX p_x q_x r_x s_x t_x ⊗ boundY p_y q_y r_y s_y t_y ⊗ boundZ p_z q_z r_z s_z t_z ⊗
    bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ bound p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.

(** The guard holds, and the exact value exceeds three times the error bound. *)
Definition clearOfZero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Prop
  :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) CEILING = true /\ Z.abs
    (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) > 3 * errorBound p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.

(** The squared norm of all differences, and at least a floor. *)
Definition squares (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : double
  :=
  (q_x ⊖ p_x) ⊗ (q_x ⊖ p_x) ⊕ (q_y ⊖ p_y) ⊗ (q_y ⊖ p_y) ⊕ (q_z ⊖ p_z) ⊗ (q_z ⊖ p_z) ⊕ ((r_x ⊖ p_x) ⊗
    (r_x ⊖ p_x) ⊕ (r_y ⊖ p_y) ⊗ (r_y ⊖ p_y) ⊕ (r_z ⊖ p_z) ⊗ (r_z ⊖ p_z)) ⊕ ((s_x ⊖ p_x) ⊗ (s_x ⊖
    p_x) ⊕ (s_y ⊖ p_y) ⊗ (s_y ⊖ p_y) ⊕ (s_z ⊖ p_z) ⊗ (s_z ⊖ p_z)) ⊕ ((t_x ⊖ p_x) ⊗ (t_x ⊖ p_x) ⊕
    (t_y ⊖ p_y) ⊗ (t_y ⊖ p_y) ⊕ (t_z ⊖ p_z) ⊗ (t_z ⊖ p_z)) ⊕ nearest_double (1) (-180).

(** A few roundoffs of the fifth power of the norm. *)
Definition normThreshold (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  double :=
  nearest_double (33) (-56) ⊗ squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗
    squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ dsqrt (squares p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z).

(** Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ... *)
Definition filterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Prop
  :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) CEILING = true ->
    allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ finite (computed p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\ finite (threshold p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z <= scaled (threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y
    t_z) 6 /\ error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= errorBound p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ scaled (threshold p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6 <= 2 * errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z t_x t_y t_z.

(** The exact value is zero if all differences on one of these axes are. *)
Definition filterZero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) : Prop
  :=
  less (bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) CEILING = true /\ (equal
    (sumX p_x q_x r_x s_x t_x) (nearest_double (0) (0)) = true \/ equal (sumY p_y q_y r_y s_y t_y)
    (nearest_double (0) (0)) = true \/ equal (sumZ p_z q_z r_z s_z t_z) (nearest_double (0) (0)) =
    true) -> exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z = 0.

(** A value that passes the squared test is beyond the threshold, and its error within it. *)
Definition normFilterError (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  Prop :=
  less (nearest_double (70785) (-118) ⊗ squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
    t_y t_z ⊗ (squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ squares p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ (squares p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z ⊗ squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y
    t_z))) (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ computed p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) = true -> less (normThreshold p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) (dabs (computed p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z)) = true /\ (allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z /\ finite (computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    /\ finite (normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\ error
    p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= scaled (normThreshold p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6).

Lemma exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  IZR (exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) = ((Spec.insphere (real
    p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real r_y) (real r_z)
    (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) * pow2 (1074 * 6))%R.
Proof.
  rewrite <- meets_spec with (more := []).
  by_instance (exact_integer_real formula [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z; t_x; t_y; t_z]).
Qed.

Lemma filterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  filterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.
Proof.
  by_instance (filter_error formula axes (Constants (4524193) (-65) (-195)) 202 [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]).
Qed.

Lemma filterZero_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  filterZero p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.
Proof.
  by_instance (filter_flat formula axes (Constants (4524193) (-65) (-195)) 202 [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]).
Qed.

Lemma normFilterError_holds (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  normFilterError p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.
Proof.
  by_instance (squared_norm_error formula vectors [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z; t_x; t_y; t_z]).
Qed.
