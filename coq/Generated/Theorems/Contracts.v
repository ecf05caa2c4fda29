(* Generated from formulas/ by `make generate`. Do not edit. *)

(** What KeY assumes: the lemmas of jml-specs, and the contracts of later stages. *)

From Coq Require Import List Reals.
From Plumbline Require Import Contracts.Vocabulary Trusted.Jml.
From Plumbline Require Contracts.Lemmas Contracts.Orient2d Contracts.Orient2dSteps
  Contracts.Orient3d Contracts.Orient3dSteps Contracts.Incircle Contracts.IncircleSteps
  Contracts.Insphere Contracts.InsphereSteps Contracts.CompareDistance2d Contracts.CompareDistance3d
  Contracts.Angle2d Contracts.Angle3d Contracts.PowerTest2d Contracts.PowerTest3d
  Contracts.DiametralCircle Contracts.DiametralSphere Contracts.Collinear3d
  Contracts.CoplanarOrientation Contracts.InDisk Contracts.InStrip Contracts.CrossingSide
  Contracts.CompareCrossings Contracts.LineIntersection Contracts.Circumcenter2d
  Contracts.Circumcenter3d Contracts.LinePlaneIntersection Contracts.Projection2d
  Contracts.Projection3d Contracts.BisectorCrossing Contracts.PlaneHeight Contracts.LineHeight
  Contracts.Batch.
Import ListNotations.
Local Open Scope Z_scope.

(** spec.Lemmas.order: Finite doubles compare as their exact values do, and scaling keeps the sign.
  *)
Theorem lemmas_order (x' limit' : double) (degree' : Z) :
  finite x' /\ finite limit' /\ degree' > 0 -> (less limit' (dabs x') = true <-> Z.abs (scaled x'
    degree') > scaled limit' degree') /\ Z.sgn (scaled x' degree') = Z.sgn (units x').
Proof. exact (Lemmas.order_holds x' limit' degree'). Qed.

(** spec.Lemmas.finiteRange: The finite doubles are those up to Double.MAX_VALUE in magnitude. *)
Theorem lemmas_finite_range (x' : double) :
  finite x' <-> at_most (dabs x') (nearest_double (9007199254740991) (971)) = true.
Proof. exact (Lemmas.finiteRange_holds x'). Qed.

(** spec.Lemmas.signBit: A finite double other than zero is negative when its highest bit is set. *)
Theorem lemmas_sign_bit (x' : double) :
  finite x' /\ units x' <> 0 -> equal x' x' = true /\ (bits x' < 0 <-> units x' < 0).
Proof. exact (Lemmas.signBit_holds x'). Qed.

(** spec.Orient2d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem orient2d_exact_meaning (p_x p_y q_x q_y r_x r_y : double) :
  IZR (Orient2d.exact p_x p_y q_x q_y r_x r_y) =
  ((Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) * pow2 (1074 *
    3))%R.
Proof. apply Orient2d.exact_meaning. Qed.

(** spec.Orient2d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta *
  m * n * ... *)
Theorem orient2d_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  less (Orient2d.bound p_x p_y q_x q_y r_x r_y) Orient2d.CEILING = true -> Orient2d.allFinite p_x
    p_y q_x q_y r_x r_y /\ finite (Orient2d.computed p_x p_y q_x q_y r_x r_y) /\ finite
    (Orient2d.threshold p_x p_y q_x q_y r_x r_y) /\ Orient2d.error p_x p_y q_x q_y r_x r_y <= scaled
    (Orient2d.threshold p_x p_y q_x q_y r_x r_y) 3 /\ Orient2d.error p_x p_y q_x q_y r_x r_y <=
    Orient2d.errorBound p_x p_y q_x q_y r_x r_y /\ scaled (Orient2d.threshold p_x p_y q_x q_y r_x
    r_y) 3 <= 2 * Orient2d.errorBound p_x p_y q_x q_y r_x r_y.
Proof. exact (Orient2d.filterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** spec.Orient2d.filterZero: The exact value is zero if all differences on one of these axes are.
  *)
Theorem orient2d_filter_zero (p_x p_y q_x q_y r_x r_y : double) :
  less (Orient2d.bound p_x p_y q_x q_y r_x r_y) Orient2d.CEILING = true /\ (equal (Orient2d.sumX p_x
    q_x r_x) (nearest_double (0) (0)) = true \/ equal (Orient2d.sumY p_y q_y r_y) (nearest_double
    (0) (0)) = true) -> Orient2d.exact p_x p_y q_x q_y r_x r_y = 0.
Proof. exact (Orient2d.filterZero_holds p_x p_y q_x q_y r_x r_y). Qed.

(** spec.Orient2d.normFilterError: If the value is beyond the threshold, nothing overflowed and its
  error is within it. *)
Theorem orient2d_norm_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  less (Orient2d.normThreshold p_x p_y q_x q_y r_x r_y) (dabs (Orient2d.computed p_x p_y q_x q_y r_x
    r_y)) = true -> Orient2d.allFinite p_x p_y q_x q_y r_x r_y /\ finite (Orient2d.computed p_x p_y
    q_x q_y r_x r_y) /\ finite (Orient2d.normThreshold p_x p_y q_x q_y r_x r_y) /\ Orient2d.error
    p_x p_y q_x q_y r_x r_y <= scaled (Orient2d.normThreshold p_x p_y q_x q_y r_x r_y) 3.
Proof. exact (Orient2d.normFilterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem orient2d_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (True)
    (fun result => result = uncertain \/ (Orient2d.allFinite p_x p_y q_x q_y r_x r_y /\ result =
      Orient2d.exactSign p_x p_y q_x q_y r_x r_y)).
Proof. eapply sound_filter_meets, Orient2d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem orient2d_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Orient2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = uncertain \/ result = Orient2d.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply sound_stage_meets, Orient2d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem orient2d_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Orient2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = Orient2d.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply exact_stage_meets, Orient2d.exact_meaning. Qed.

(** spec.Orient2dSteps.filterError: If the value and the threshold are finite, the error is within
  the threshold. *)
Theorem orient2dSteps_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  finite (Orient2dSteps.computed p_x p_y q_x q_y r_x r_y) /\ finite (Orient2dSteps.bound p_x p_y q_x
    q_y r_x r_y) -> Orient2d.allFinite p_x p_y q_x q_y r_x r_y /\ Orient2dSteps.error p_x p_y q_x
    q_y r_x r_y <= scaled (Orient2dSteps.bound p_x p_y q_x q_y r_x r_y) 3.
Proof. exact (Orient2dSteps.filterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** spec.Orient3d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem orient3d_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  IZR (Orient3d.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) =
  ((Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
    r_y) (real r_z) (real s_x) (real s_y) (real s_z)) * pow2 (1074 * 4))%R.
Proof. apply Orient3d.exact_meaning. Qed.

(** spec.Orient3d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta *
  m * n * ... *)
Theorem orient3d_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  less (Orient3d.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) Orient3d.CEILING = true ->
    Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ finite (Orient3d.computed
    p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ finite (Orient3d.threshold p_x p_y p_z q_x
    q_y q_z r_x r_y r_z s_x s_y s_z) /\ Orient3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z <= scaled (Orient3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 4 /\
    Orient3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <= Orient3d.errorBound p_x p_y
    p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ scaled (Orient3d.threshold p_x p_y p_z q_x q_y q_z
    r_x r_y r_z s_x s_y s_z) 4 <= 2 * Orient3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z.
Proof. exact (Orient3d.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z). Qed.

(** spec.Orient3d.filterZero: The exact value is zero if all differences on one of these axes are.
  *)
Theorem orient3d_filter_zero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  less (Orient3d.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) Orient3d.CEILING = true /\
    (equal (Orient3d.sumX p_x q_x r_x s_x) (nearest_double (0) (0)) = true \/ equal (Orient3d.sumY
    p_y q_y r_y s_y) (nearest_double (0) (0)) = true \/ equal (Orient3d.sumZ p_z q_z r_z s_z)
    (nearest_double (0) (0)) = true) -> Orient3d.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z = 0.
Proof. exact (Orient3d.filterZero_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z). Qed.

(** spec.Orient3d.normFilterError: If the value is beyond the threshold, nothing overflowed and its
  error is within it. *)
Theorem orient3d_norm_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  less (Orient3d.normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (dabs
    (Orient3d.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)) = true ->
    Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ finite (Orient3d.computed
    p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ finite (Orient3d.normThreshold p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ Orient3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z <= scaled (Orient3d.normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 4.
Proof. exact (Orient3d.normFilterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem orient3d_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z : double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (True)
    (fun result => result = uncertain \/ (Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
      s_y s_z /\ result = Orient3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)).
Proof. eapply sound_filter_meets, Orient3d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem orient3d_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (fun result => result = uncertain \/ result = Orient3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y
      r_z s_x s_y s_z).
Proof. eapply sound_stage_meets, Orient3d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem orient3d_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z :
  double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Orient3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (fun result => result = Orient3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z).
Proof. eapply exact_stage_meets, Orient3d.exact_meaning. Qed.

(** spec.Orient3dSteps.filterError: If the value and the threshold are finite, the error is within
  the threshold. *)
Theorem orient3dSteps_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  finite (Orient3dSteps.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) /\ finite
    (Orient3dSteps.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) -> Orient3d.allFinite p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ Orient3dSteps.error p_x p_y p_z q_x q_y q_z r_x
    r_y r_z s_x s_y s_z <= scaled (Orient3dSteps.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z) 4.
Proof. exact (Orient3dSteps.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z). Qed.

(** spec.Incircle.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem incircle_exact_meaning (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  IZR (Incircle.exact p_x p_y q_x q_y r_x r_y s_x s_y) =
  ((Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x) (real
    s_y)) * pow2 (1074 * 5))%R.
Proof. apply Incircle.exact_meaning. Qed.

(** spec.Incircle.filterError: Under the guard nothing overflows, and |computed - exact| <= delta *
  m * n * ... *)
Theorem incircle_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  less (Incircle.bound p_x p_y q_x q_y r_x r_y s_x s_y) Incircle.CEILING = true ->
    Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\ finite (Incircle.computed p_x p_y q_x q_y
    r_x r_y s_x s_y) /\ finite (Incircle.threshold p_x p_y q_x q_y r_x r_y s_x s_y) /\
    Incircle.error p_x p_y q_x q_y r_x r_y s_x s_y <= scaled (Incircle.threshold p_x p_y q_x q_y r_x
    r_y s_x s_y) 5 /\ Incircle.error p_x p_y q_x q_y r_x r_y s_x s_y <= Incircle.errorBound p_x p_y
    q_x q_y r_x r_y s_x s_y /\ scaled (Incircle.threshold p_x p_y q_x q_y r_x r_y s_x s_y) 5 <= 2 *
    Incircle.errorBound p_x p_y q_x q_y r_x r_y s_x s_y.
Proof. exact (Incircle.filterError_holds p_x p_y q_x q_y r_x r_y s_x s_y). Qed.

(** spec.Incircle.filterZero: The exact value is zero if all differences on one of these axes are.
  *)
Theorem incircle_filter_zero (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  less (Incircle.bound p_x p_y q_x q_y r_x r_y s_x s_y) Incircle.CEILING = true /\ (equal
    (Incircle.sumX p_x q_x r_x s_x) (nearest_double (0) (0)) = true \/ equal (Incircle.sumY p_y q_y
    r_y s_y) (nearest_double (0) (0)) = true) -> Incircle.exact p_x p_y q_x q_y r_x r_y s_x s_y = 0.
Proof. exact (Incircle.filterZero_holds p_x p_y q_x q_y r_x r_y s_x s_y). Qed.

(** spec.Incircle.normFilterError: If the value is beyond the threshold, nothing overflowed and its
  error is within it. *)
Theorem incircle_norm_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  less (Incircle.normThreshold p_x p_y q_x q_y r_x r_y s_x s_y) (dabs (Incircle.computed p_x p_y q_x
    q_y r_x r_y s_x s_y)) = true -> Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\ finite
    (Incircle.computed p_x p_y q_x q_y r_x r_y s_x s_y) /\ finite (Incircle.normThreshold p_x p_y
    q_x q_y r_x r_y s_x s_y) /\ Incircle.error p_x p_y q_x q_y r_x r_y s_x s_y <= scaled
    (Incircle.normThreshold p_x p_y q_x q_y r_x r_y s_x s_y) 5.
Proof. exact (Incircle.normFilterError_holds p_x p_y q_x q_y r_x r_y s_x s_y). Qed.

(** spec.Incircle.permanentFilterError: If the value is beyond the threshold, nothing overflowed and
  its error is within it. *)
Theorem incircle_permanent_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  less (Incircle.permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) (dabs (Incircle.computed p_x
    p_y q_x q_y r_x r_y s_x s_y)) = true -> Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\
    finite (Incircle.computed p_x p_y q_x q_y r_x r_y s_x s_y) /\ finite
    (Incircle.permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) /\ Incircle.error p_x p_y q_x q_y
    r_x r_y s_x s_y <= scaled (Incircle.permanentThreshold p_x p_y q_x q_y r_x r_y s_x s_y) 5.
Proof. exact (Incircle.permanentFilterError_holds p_x p_y q_x q_y r_x r_y s_x s_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem incircle_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (True)
    (fun result => result = uncertain \/ (Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\
      result = Incircle.exactSign p_x p_y q_x q_y r_x r_y s_x s_y)).
Proof. eapply sound_filter_meets, Incircle.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem incircle_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y)
    (fun result => result = uncertain \/ result = Incircle.exactSign p_x p_y q_x q_y r_x r_y s_x
      s_y).
Proof. eapply sound_stage_meets, Incircle.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem incircle_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y)
    (fun result => result = Incircle.exactSign p_x p_y q_x q_y r_x r_y s_x s_y).
Proof. eapply exact_stage_meets, Incircle.exact_meaning. Qed.

(** spec.IncircleSteps.filterError: If the value and the threshold are finite, the error is within
  the threshold. *)
Theorem incircleSteps_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  finite (IncircleSteps.computed p_x p_y q_x q_y r_x r_y s_x s_y) /\ finite (IncircleSteps.bound p_x
    p_y q_x q_y r_x r_y s_x s_y) -> Incircle.allFinite p_x p_y q_x q_y r_x r_y s_x s_y /\
    IncircleSteps.error p_x p_y q_x q_y r_x r_y s_x s_y <= scaled (IncircleSteps.bound p_x p_y q_x
    q_y r_x r_y s_x s_y) 5.
Proof. exact (IncircleSteps.filterError_holds p_x p_y q_x q_y r_x r_y s_x s_y). Qed.

(** spec.Insphere.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem insphere_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  IZR (Insphere.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) =
  ((Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
    r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) * pow2 (1074
    * 6))%R.
Proof. apply Insphere.exact_meaning. Qed.

(** spec.Insphere.filterError: Under the guard nothing overflows, and |computed - exact| <= delta *
  m * n * ... *)
Theorem insphere_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  less (Insphere.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) Insphere.CEILING
    = true -> Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\
    finite (Insphere.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\ finite
    (Insphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\
    Insphere.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= scaled
    (Insphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6 /\
    Insphere.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <=
    Insphere.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\ scaled
    (Insphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6 <= 2 *
    Insphere.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z.
Proof. exact (Insphere.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y
  t_z). Qed.

(** spec.Insphere.filterZero: The exact value is zero if all differences on one of these axes are.
  *)
Theorem insphere_filter_zero (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double)
  :
  less (Insphere.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) Insphere.CEILING
    = true /\ (equal (Insphere.sumX p_x q_x r_x s_x t_x) (nearest_double (0) (0)) = true \/ equal
    (Insphere.sumY p_y q_y r_y s_y t_y) (nearest_double (0) (0)) = true \/ equal (Insphere.sumZ p_z
    q_z r_z s_z t_z) (nearest_double (0) (0)) = true) -> Insphere.exact p_x p_y p_z q_x q_y q_z r_x
    r_y r_z s_x s_y s_z t_x t_y t_z = 0.
Proof. exact (Insphere.filterZero_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y
  t_z). Qed.

(** spec.Insphere.normFilterError: A value that passes the squared test is beyond the threshold, and
  its error within it. *)
Theorem insphere_norm_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  less (nearest_double (70785) (-118) ⊗ Insphere.squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z ⊗ (Insphere.squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z
    ⊗ Insphere.squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗
    (Insphere.squares p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ Insphere.squares
    p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z))) (Insphere.computed p_x p_y p_z
    q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z ⊗ Insphere.computed p_x p_y p_z q_x q_y q_z r_x
    r_y r_z s_x s_y s_z t_x t_y t_z) = true -> less (Insphere.normThreshold p_x p_y p_z q_x q_y q_z
    r_x r_y r_z s_x s_y s_z t_x t_y t_z) (dabs (Insphere.computed p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z)) = true /\ (Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z t_x t_y t_z /\ finite (Insphere.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) /\ finite (Insphere.normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) /\ Insphere.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z
    <= scaled (Insphere.normThreshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    6).
Proof. exact (Insphere.normFilterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y
  t_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem insphere_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z t_x t_y t_z : double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (True)
    (fun result => result = uncertain \/ (Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
      s_y s_z t_x t_y t_z /\ result = Insphere.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
      s_z t_x t_y t_z)).
Proof. eapply sound_filter_meets, Insphere.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem insphere_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
  t_y t_z : double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (fun result => result = uncertain \/ result = Insphere.exactSign p_x p_y p_z q_x q_y q_z r_x r_y
      r_z s_x s_y s_z t_x t_y t_z).
Proof. eapply sound_stage_meets, Insphere.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem insphere_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
  t_x t_y t_z : double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z]
    (Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z)
    (fun result => result = Insphere.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
      t_y t_z).
Proof. eapply exact_stage_meets, Insphere.exact_meaning. Qed.

(** spec.InsphereSteps.filterError: If the value and the threshold are finite, the error is within
  the threshold. *)
Theorem insphereSteps_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  finite (InsphereSteps.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) /\
    finite (InsphereSteps.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) ->
    Insphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z /\
    InsphereSteps.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z <= scaled
    (InsphereSteps.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z) 6.
Proof. exact (InsphereSteps.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
  t_y t_z). Qed.

(** spec.CompareDistance2d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem compareDistance2d_exact_meaning (p_x p_y q_x q_y r_x r_y : double) :
  IZR (CompareDistance2d.exact p_x p_y q_x q_y r_x r_y) =
  ((Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) * pow2
    (1074 * 3))%R.
Proof. apply CompareDistance2d.exact_meaning. Qed.

(** spec.CompareDistance2d.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem compareDistance2d_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  less (CompareDistance2d.bound p_x p_y q_x q_y r_x r_y) CompareDistance2d.CEILING = true ->
    CompareDistance2d.allFinite p_x p_y q_x q_y r_x r_y /\ finite (CompareDistance2d.computed p_x
    p_y q_x q_y r_x r_y) /\ finite (CompareDistance2d.threshold p_x p_y q_x q_y r_x r_y) /\
    CompareDistance2d.error p_x p_y q_x q_y r_x r_y <= scaled (CompareDistance2d.threshold p_x p_y
    q_x q_y r_x r_y) 3 /\ CompareDistance2d.error p_x p_y q_x q_y r_x r_y <=
    CompareDistance2d.errorBound p_x p_y q_x q_y r_x r_y /\ scaled (CompareDistance2d.threshold p_x
    p_y q_x q_y r_x r_y) 3 <= 2 * CompareDistance2d.errorBound p_x p_y q_x q_y r_x r_y.
Proof. exact (CompareDistance2d.filterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem compareDistance2d_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (True)
    (fun result => result = uncertain \/ (CompareDistance2d.allFinite p_x p_y q_x q_y r_x r_y /\
      result = CompareDistance2d.exactSign p_x p_y q_x q_y r_x r_y)).
Proof. eapply sound_filter_meets, CompareDistance2d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem compareDistance2d_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (CompareDistance2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = uncertain \/ result = CompareDistance2d.exactSign p_x p_y q_x q_y r_x
      r_y).
Proof. eapply sound_stage_meets, CompareDistance2d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem compareDistance2d_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.compareDistance2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (CompareDistance2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = CompareDistance2d.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply exact_stage_meets, CompareDistance2d.exact_meaning. Qed.

(** spec.CompareDistance3d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem compareDistance3d_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  IZR (CompareDistance3d.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z) =
  ((Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z)) * pow2 (1074 * 3))%R.
Proof. apply CompareDistance3d.exact_meaning. Qed.

(** spec.CompareDistance3d.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem compareDistance3d_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  less (CompareDistance3d.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) CompareDistance3d.CEILING =
    true -> CompareDistance3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ finite
    (CompareDistance3d.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ finite
    (CompareDistance3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ CompareDistance3d.error p_x
    p_y p_z q_x q_y q_z r_x r_y r_z <= scaled (CompareDistance3d.threshold p_x p_y p_z q_x q_y q_z
    r_x r_y r_z) 3 /\ CompareDistance3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z <=
    CompareDistance3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ scaled
    (CompareDistance3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) 3 <= 2 *
    CompareDistance3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z.
Proof. exact (CompareDistance3d.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem compareDistance3d_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z
  : double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (True)
    (fun result => result = uncertain \/ (CompareDistance3d.allFinite p_x p_y p_z q_x q_y q_z r_x
      r_y r_z /\ result = CompareDistance3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z)).
Proof. eapply sound_filter_meets, CompareDistance3d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem compareDistance3d_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double)
  :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (CompareDistance3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = uncertain \/ result = CompareDistance3d.exactSign p_x p_y p_z q_x q_y
      q_z r_x r_y r_z).
Proof. eapply sound_stage_meets, CompareDistance3d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem compareDistance3d_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z :
  double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (CompareDistance3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = CompareDistance3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z).
Proof. eapply exact_stage_meets, CompareDistance3d.exact_meaning. Qed.

(** spec.Angle2d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem angle2d_exact_meaning (p_x p_y q_x q_y r_x r_y : double) :
  IZR (Angle2d.exact p_x p_y q_x q_y r_x r_y) =
  ((Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) * pow2 (1074 *
    3))%R.
Proof. apply Angle2d.exact_meaning. Qed.

(** spec.Angle2d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta * m
  * n * ... *)
Theorem angle2d_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  less (Angle2d.bound p_x p_y q_x q_y r_x r_y) Angle2d.CEILING = true -> Angle2d.allFinite p_x p_y
    q_x q_y r_x r_y /\ finite (Angle2d.computed p_x p_y q_x q_y r_x r_y) /\ finite
    (Angle2d.threshold p_x p_y q_x q_y r_x r_y) /\ Angle2d.error p_x p_y q_x q_y r_x r_y <= scaled
    (Angle2d.threshold p_x p_y q_x q_y r_x r_y) 3 /\ Angle2d.error p_x p_y q_x q_y r_x r_y <=
    Angle2d.errorBound p_x p_y q_x q_y r_x r_y /\ scaled (Angle2d.threshold p_x p_y q_x q_y r_x r_y)
    3 <= 2 * Angle2d.errorBound p_x p_y q_x q_y r_x r_y.
Proof. exact (Angle2d.filterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem angle2d_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (True)
    (fun result => result = uncertain \/ (Angle2d.allFinite p_x p_y q_x q_y r_x r_y /\ result =
      Angle2d.exactSign p_x p_y q_x q_y r_x r_y)).
Proof. eapply sound_filter_meets, Angle2d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem angle2d_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Angle2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = uncertain \/ result = Angle2d.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply sound_stage_meets, Angle2d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem angle2d_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.angle2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Angle2d.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = Angle2d.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply exact_stage_meets, Angle2d.exact_meaning. Qed.

(** spec.Angle3d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem angle3d_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  IZR (Angle3d.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z) =
  ((Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
    r_y) (real r_z)) * pow2 (1074 * 3))%R.
Proof. apply Angle3d.exact_meaning. Qed.

(** spec.Angle3d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta * m
  * n * ... *)
Theorem angle3d_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  less (Angle3d.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) Angle3d.CEILING = true ->
    Angle3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ finite (Angle3d.computed p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) /\ finite (Angle3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\
    Angle3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z <= scaled (Angle3d.threshold p_x p_y p_z q_x
    q_y q_z r_x r_y r_z) 3 /\ Angle3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z <=
    Angle3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ scaled (Angle3d.threshold p_x p_y p_z
    q_x q_y q_z r_x r_y r_z) 3 <= 2 * Angle3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z.
Proof. exact (Angle3d.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem angle3d_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double)
  :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (True)
    (fun result => result = uncertain \/ (Angle3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z /\
      result = Angle3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z)).
Proof. eapply sound_filter_meets, Angle3d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem angle3d_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Angle3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = uncertain \/ result = Angle3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y
      r_z).
Proof. eapply sound_stage_meets, Angle3d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem angle3d_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.angle3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x) (real
      r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Angle3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = Angle3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z).
Proof. eapply exact_stage_meets, Angle3d.exact_meaning. Qed.

(** spec.PowerTest2d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem powerTest2d_exact_meaning (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  IZR (PowerTest2d.exact p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) =
  ((Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
    (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) * pow2 (1074 * 5))%R.
Proof. apply PowerTest2d.exact_meaning. Qed.

(** spec.PowerTest2d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta
  * m * n * ... *)
Theorem powerTest2d_filter_error (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  less (PowerTest2d.bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) PowerTest2d.CEILING =
    true -> PowerTest2d.allFinite p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w /\ finite
    (PowerTest2d.computed p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) /\ finite
    (PowerTest2d.threshold p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) /\ PowerTest2d.error p_x
    p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w <= scaled (PowerTest2d.threshold p_x p_y p_w q_x q_y
    q_w r_x r_y r_w s_x s_y s_w) 5 /\ PowerTest2d.error p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y
    s_w <= PowerTest2d.errorBound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w /\ scaled
    (PowerTest2d.threshold p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) 5 <= 2 *
    PowerTest2d.errorBound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w.
Proof. exact (PowerTest2d.filterError_holds p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w). Qed.

(** spec.PowerTest2d.filterZero: The exact value is zero if all differences on one of these axes
  are. *)
Theorem powerTest2d_filter_zero (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w : double) :
  less (PowerTest2d.bound p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w) PowerTest2d.CEILING =
    true /\ (equal (PowerTest2d.sumX p_x q_x r_x s_x) (nearest_double (0) (0)) = true \/ equal
    (PowerTest2d.sumY p_y q_y r_y s_y) (nearest_double (0) (0)) = true) -> PowerTest2d.exact p_x p_y
    p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w = 0.
Proof. exact (PowerTest2d.filterZero_holds p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem powerTest2d_unchecked_stage_contract (m : method) (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x
  s_y s_w : double) :
  sound_filter m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) ->
  meets m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (True)
    (fun result => result = uncertain \/ (PowerTest2d.allFinite p_x p_y p_w q_x q_y q_w r_x r_y r_w
      s_x s_y s_w /\ result = PowerTest2d.exactSign p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y
      s_w)).
Proof. eapply sound_filter_meets, PowerTest2d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem powerTest2d_stage_contract (m : method) (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w :
  double) :
  sound_stage m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) ->
  meets m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (PowerTest2d.allFinite p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w)
    (fun result => result = uncertain \/ result = PowerTest2d.exactSign p_x p_y p_w q_x q_y q_w r_x
      r_y r_w s_x s_y s_w).
Proof. eapply sound_stage_meets, PowerTest2d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem powerTest2d_last_stage_contract (m : method) (p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y
  s_w : double) :
  exact_stage m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (Spec.powerTest2d (real p_x) (real p_y) (real p_w) (real q_x) (real q_y) (real q_w) (real r_x)
      (real r_y) (real r_w) (real s_x) (real s_y) (real s_w)) ->
  meets m [p_x; p_y; p_w; q_x; q_y; q_w; r_x; r_y; r_w; s_x; s_y; s_w]
    (PowerTest2d.allFinite p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w)
    (fun result => result = PowerTest2d.exactSign p_x p_y p_w q_x q_y q_w r_x r_y r_w s_x s_y s_w).
Proof. eapply exact_stage_meets, PowerTest2d.exact_meaning. Qed.

(** spec.PowerTest3d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem powerTest3d_exact_meaning (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  IZR (PowerTest3d.exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
    t_w) =
  ((Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
    (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
    s_w) (real t_x) (real t_y) (real t_z) (real t_w)) * pow2 (1074 * 6))%R.
Proof. apply PowerTest3d.exact_meaning. Qed.

(** spec.PowerTest3d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta
  * m * n * ... *)
Theorem powerTest3d_filter_error (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w
  t_x t_y t_z t_w : double) :
  less (PowerTest3d.bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
    t_z t_w) PowerTest3d.CEILING = true -> PowerTest3d.allFinite p_x p_y p_z p_w q_x q_y q_z q_w r_x
    r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w /\ finite (PowerTest3d.computed p_x p_y p_z p_w q_x
    q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w) /\ finite (PowerTest3d.threshold
    p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w) /\
    PowerTest3d.error p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
    t_w <= scaled (PowerTest3d.threshold p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z
    s_w t_x t_y t_z t_w) 6 /\ PowerTest3d.error p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
    s_y s_z s_w t_x t_y t_z t_w <= PowerTest3d.errorBound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y
    r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w /\ scaled (PowerTest3d.threshold p_x p_y p_z p_w q_x q_y
    q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w) 6 <= 2 * PowerTest3d.errorBound p_x p_y
    p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w.
Proof. exact (PowerTest3d.filterError_holds p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y
  s_z s_w t_x t_y t_z t_w). Qed.

(** spec.PowerTest3d.filterZero: The exact value is zero if all differences on one of these axes
  are. *)
Theorem powerTest3d_filter_zero (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x
  t_y t_z t_w : double) :
  less (PowerTest3d.bound p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
    t_z t_w) PowerTest3d.CEILING = true /\ (equal (PowerTest3d.sumX p_x q_x r_x s_x t_x)
    (nearest_double (0) (0)) = true \/ equal (PowerTest3d.sumY p_y q_y r_y s_y t_y) (nearest_double
    (0) (0)) = true \/ equal (PowerTest3d.sumZ p_z q_z r_z s_z t_z) (nearest_double (0) (0)) = true)
    -> PowerTest3d.exact p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z
    t_w = 0.
Proof. exact (PowerTest3d.filterZero_holds p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y
  s_z s_w t_x t_y t_z t_w). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem powerTest3d_unchecked_stage_contract (m : method) (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y
  r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w : double) :
  sound_filter m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w;
    t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)) ->
  meets m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y;
    t_z; t_w]
    (True)
    (fun result => result = uncertain \/ (PowerTest3d.allFinite p_x p_y p_z p_w q_x q_y q_z q_w r_x
      r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w /\ result = PowerTest3d.exactSign p_x p_y p_z p_w
      q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w)).
Proof. eapply sound_filter_meets, PowerTest3d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem powerTest3d_stage_contract (m : method) (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x
  s_y s_z s_w t_x t_y t_z t_w : double) :
  sound_stage m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w;
    t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)) ->
  meets m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y;
    t_z; t_w]
    (PowerTest3d.allFinite p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
      t_z t_w)
    (fun result => result = uncertain \/ result = PowerTest3d.exactSign p_x p_y p_z p_w q_x q_y q_z
      q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y t_z t_w).
Proof. eapply sound_stage_meets, PowerTest3d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem powerTest3d_last_stage_contract (m : method) (p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z
  r_w s_x s_y s_z s_w t_x t_y t_z t_w : double) :
  exact_stage m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w;
    t_x; t_y; t_z; t_w]
    (Spec.powerTest3d (real p_x) (real p_y) (real p_z) (real p_w) (real q_x) (real q_y) (real q_z)
      (real q_w) (real r_x) (real r_y) (real r_z) (real r_w) (real s_x) (real s_y) (real s_z) (real
      s_w) (real t_x) (real t_y) (real t_z) (real t_w)) ->
  meets m [p_x; p_y; p_z; p_w; q_x; q_y; q_z; q_w; r_x; r_y; r_z; r_w; s_x; s_y; s_z; s_w; t_x; t_y;
    t_z; t_w]
    (PowerTest3d.allFinite p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w s_x s_y s_z s_w t_x t_y
      t_z t_w)
    (fun result => result = PowerTest3d.exactSign p_x p_y p_z p_w q_x q_y q_z q_w r_x r_y r_z r_w
      s_x s_y s_z s_w t_x t_y t_z t_w).
Proof. eapply exact_stage_meets, PowerTest3d.exact_meaning. Qed.

(** spec.DiametralCircle.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem diametralCircle_exact_meaning (p_x p_y q_x q_y r_x r_y : double) :
  IZR (DiametralCircle.exact p_x p_y q_x q_y r_x r_y) =
  ((Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) * pow2
    (1074 * 3))%R.
Proof. apply DiametralCircle.exact_meaning. Qed.

(** spec.DiametralCircle.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem diametralCircle_filter_error (p_x p_y q_x q_y r_x r_y : double) :
  less (DiametralCircle.bound p_x p_y q_x q_y r_x r_y) DiametralCircle.CEILING = true ->
    DiametralCircle.allFinite p_x p_y q_x q_y r_x r_y /\ finite (DiametralCircle.computed p_x p_y
    q_x q_y r_x r_y) /\ finite (DiametralCircle.threshold p_x p_y q_x q_y r_x r_y) /\
    DiametralCircle.error p_x p_y q_x q_y r_x r_y <= scaled (DiametralCircle.threshold p_x p_y q_x
    q_y r_x r_y) 3 /\ DiametralCircle.error p_x p_y q_x q_y r_x r_y <= DiametralCircle.errorBound
    p_x p_y q_x q_y r_x r_y /\ scaled (DiametralCircle.threshold p_x p_y q_x q_y r_x r_y) 3 <= 2 *
    DiametralCircle.errorBound p_x p_y q_x q_y r_x r_y.
Proof. exact (DiametralCircle.filterError_holds p_x p_y q_x q_y r_x r_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem diametralCircle_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (True)
    (fun result => result = uncertain \/ (DiametralCircle.allFinite p_x p_y q_x q_y r_x r_y /\
      result = DiametralCircle.exactSign p_x p_y q_x q_y r_x r_y)).
Proof. eapply sound_filter_meets, DiametralCircle.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem diametralCircle_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (DiametralCircle.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = uncertain \/ result = DiametralCircle.exactSign p_x p_y q_x q_y r_x
      r_y).
Proof. eapply sound_stage_meets, DiametralCircle.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem diametralCircle_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y]
    (Spec.diametralCircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y]
    (DiametralCircle.allFinite p_x p_y q_x q_y r_x r_y)
    (fun result => result = DiametralCircle.exactSign p_x p_y q_x q_y r_x r_y).
Proof. eapply exact_stage_meets, DiametralCircle.exact_meaning. Qed.

(** spec.DiametralSphere.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem diametralSphere_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  IZR (DiametralSphere.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z) =
  ((Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z)) * pow2 (1074 * 3))%R.
Proof. apply DiametralSphere.exact_meaning. Qed.

(** spec.DiametralSphere.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem diametralSphere_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  less (DiametralSphere.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) DiametralSphere.CEILING = true ->
    DiametralSphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ finite
    (DiametralSphere.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ finite
    (DiametralSphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) /\ DiametralSphere.error p_x p_y
    p_z q_x q_y q_z r_x r_y r_z <= scaled (DiametralSphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y
    r_z) 3 /\ DiametralSphere.error p_x p_y p_z q_x q_y q_z r_x r_y r_z <=
    DiametralSphere.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ scaled
    (DiametralSphere.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) 3 <= 2 *
    DiametralSphere.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z.
Proof. exact (DiametralSphere.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem diametralSphere_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z :
  double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (True)
    (fun result => result = uncertain \/ (DiametralSphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y
      r_z /\ result = DiametralSphere.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z)).
Proof. eapply sound_filter_meets, DiametralSphere.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem diametralSphere_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (DiametralSphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = uncertain \/ result = DiametralSphere.exactSign p_x p_y p_z q_x q_y q_z
      r_x r_y r_z).
Proof. eapply sound_stage_meets, DiametralSphere.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem diametralSphere_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z :
  double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (DiametralSphere.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = DiametralSphere.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z).
Proof. eapply exact_stage_meets, DiametralSphere.exact_meaning. Qed.

(** spec.Collinear3d.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem collinear3d_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  IZR (Collinear3d.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z) =
  ((Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
    (real r_y) (real r_z)) * pow2 (1074 * 5))%R.
Proof. apply Collinear3d.exact_meaning. Qed.

(** spec.Collinear3d.filterError: Under the guard nothing overflows, and |computed - exact| <= delta
  * m * n * ... *)
Theorem collinear3d_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  less (Collinear3d.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z) Collinear3d.CEILING = true ->
    Collinear3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ finite (Collinear3d.computed p_x
    p_y p_z q_x q_y q_z r_x r_y r_z) /\ finite (Collinear3d.threshold p_x p_y p_z q_x q_y q_z r_x
    r_y r_z) /\ Collinear3d.error p_x p_y p_z q_x q_y q_z r_x r_y r_z <= scaled
    (Collinear3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) 5 /\ Collinear3d.error p_x p_y p_z
    q_x q_y q_z r_x r_y r_z <= Collinear3d.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z /\ scaled
    (Collinear3d.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z) 5 <= 2 * Collinear3d.errorBound p_x
    p_y p_z q_x q_y q_z r_x r_y r_z.
Proof. exact (Collinear3d.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem collinear3d_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z :
  double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (True)
    (fun result => result = uncertain \/ (Collinear3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z
      /\ result = Collinear3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z)).
Proof. eapply sound_filter_meets, Collinear3d.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem collinear3d_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Collinear3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = uncertain \/ result = Collinear3d.exactSign p_x p_y p_z q_x q_y q_z r_x
      r_y r_z).
Proof. eapply sound_stage_meets, Collinear3d.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem collinear3d_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double)
  :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.collinear3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Collinear3d.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (fun result => result = Collinear3d.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z).
Proof. eapply exact_stage_meets, Collinear3d.exact_meaning. Qed.

(** spec.CoplanarOrientation.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem coplanarOrientation_exact_meaning (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double)
  :
  IZR (CoplanarOrientation.exact p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) =
  ((Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) * pow2 (1074 * 5))%R.
Proof. apply CoplanarOrientation.exact_meaning. Qed.

(** spec.CoplanarOrientation.filterError: Under the guard nothing overflows, and |computed - exact|
  <= delta * m * n * ... *)
Theorem coplanarOrientation_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double)
  :
  less (CoplanarOrientation.bound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    CoplanarOrientation.CEILING = true -> CoplanarOrientation.allFinite p_x p_y p_z q_x q_y q_z r_x
    r_y r_z s_x s_y s_z /\ finite (CoplanarOrientation.computed p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z) /\ finite (CoplanarOrientation.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z) /\ CoplanarOrientation.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <= scaled
    (CoplanarOrientation.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 5 /\
    CoplanarOrientation.error p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z <=
    CoplanarOrientation.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z /\ scaled
    (CoplanarOrientation.threshold p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) 5 <= 2 *
    CoplanarOrientation.errorBound p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z.
Proof. exact (CoplanarOrientation.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem coplanarOrientation_unchecked_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y
  r_z s_x s_y s_z : double) :
  sound_filter m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (True)
    (fun result => result = uncertain \/ (CoplanarOrientation.allFinite p_x p_y p_z q_x q_y q_z r_x
      r_y r_z s_x s_y s_z /\ result = CoplanarOrientation.exactSign p_x p_y p_z q_x q_y q_z r_x r_y
      r_z s_x s_y s_z)).
Proof. eapply sound_filter_meets, CoplanarOrientation.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem coplanarOrientation_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z : double) :
  sound_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (CoplanarOrientation.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (fun result => result = uncertain \/ result = CoplanarOrientation.exactSign p_x p_y p_z q_x q_y
      q_z r_x r_y r_z s_x s_y s_z).
Proof. eapply sound_stage_meets, CoplanarOrientation.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem coplanarOrientation_last_stage_contract (m : method) (p_x p_y p_z q_x q_y q_z r_x r_y r_z
  s_x s_y s_z : double) :
  exact_stage m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.coplanarOrientation (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  meets m [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (CoplanarOrientation.allFinite p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (fun result => result = CoplanarOrientation.exactSign p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
      s_y s_z).
Proof. eapply exact_stage_meets, CoplanarOrientation.exact_meaning. Qed.

(** spec.InDisk.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem inDisk_exact_meaning (p_x p_y q_x q_y d_Scalar : double) :
  IZR (InDisk.exact p_x p_y q_x q_y d_Scalar) =
  ((Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)) * pow2 (1074 * 3))%R.
Proof. apply InDisk.exact_meaning. Qed.

(** spec.InDisk.filterError: Under the guard nothing overflows, and |computed - exact| <= delta * m
  * n * ... *)
Theorem inDisk_filter_error (p_x p_y q_x q_y d_Scalar : double) :
  less (InDisk.bound p_x p_y q_x q_y d_Scalar) InDisk.CEILING = true -> InDisk.allFinite p_x p_y q_x
    q_y d_Scalar /\ finite (InDisk.computed p_x p_y q_x q_y d_Scalar) /\ finite (InDisk.threshold
    p_x p_y q_x q_y d_Scalar) /\ InDisk.error p_x p_y q_x q_y d_Scalar <= scaled (InDisk.threshold
    p_x p_y q_x q_y d_Scalar) 3 /\ InDisk.error p_x p_y q_x q_y d_Scalar <= InDisk.errorBound p_x
    p_y q_x q_y d_Scalar /\ scaled (InDisk.threshold p_x p_y q_x q_y d_Scalar) 3 <= 2 *
    InDisk.errorBound p_x p_y q_x q_y d_Scalar.
Proof. exact (InDisk.filterError_holds p_x p_y q_x q_y d_Scalar). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem inDisk_unchecked_stage_contract (m : method) (p_x p_y q_x q_y d_Scalar : double) :
  sound_filter m [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)) ->
  meets m [p_x; p_y; q_x; q_y; d_Scalar]
    (True)
    (fun result => result = uncertain \/ (InDisk.allFinite p_x p_y q_x q_y d_Scalar /\ result =
      InDisk.exactSign p_x p_y q_x q_y d_Scalar)).
Proof. eapply sound_filter_meets, InDisk.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem inDisk_stage_contract (m : method) (p_x p_y q_x q_y d_Scalar : double) :
  sound_stage m [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)) ->
  meets m [p_x; p_y; q_x; q_y; d_Scalar]
    (InDisk.allFinite p_x p_y q_x q_y d_Scalar)
    (fun result => result = uncertain \/ result = InDisk.exactSign p_x p_y q_x q_y d_Scalar).
Proof. eapply sound_stage_meets, InDisk.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem inDisk_last_stage_contract (m : method) (p_x p_y q_x q_y d_Scalar : double) :
  exact_stage m [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)) ->
  meets m [p_x; p_y; q_x; q_y; d_Scalar]
    (InDisk.allFinite p_x p_y q_x q_y d_Scalar)
    (fun result => result = InDisk.exactSign p_x p_y q_x q_y d_Scalar).
Proof. eapply exact_stage_meets, InDisk.exact_meaning. Qed.

(** spec.InStrip.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem inStrip_exact_meaning (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  IZR (InStrip.exact p_x p_y q_x q_y r_x r_y d_Scalar) =
  ((Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real d_Scalar))
    * pow2 (1074 * 5))%R.
Proof. apply InStrip.exact_meaning. Qed.

(** spec.InStrip.filterError: Under the guard nothing overflows, and |computed - exact| <= delta * m
  * n * ... *)
Theorem inStrip_filter_error (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  less (InStrip.bound p_x p_y q_x q_y r_x r_y d_Scalar) InStrip.CEILING = true -> InStrip.allFinite
    p_x p_y q_x q_y r_x r_y d_Scalar /\ finite (InStrip.computed p_x p_y q_x q_y r_x r_y d_Scalar)
    /\ finite (InStrip.threshold p_x p_y q_x q_y r_x r_y d_Scalar) /\ InStrip.error p_x p_y q_x q_y
    r_x r_y d_Scalar <= scaled (InStrip.threshold p_x p_y q_x q_y r_x r_y d_Scalar) 5 /\
    InStrip.error p_x p_y q_x q_y r_x r_y d_Scalar <= InStrip.errorBound p_x p_y q_x q_y r_x r_y
    d_Scalar /\ scaled (InStrip.threshold p_x p_y q_x q_y r_x r_y d_Scalar) 5 <= 2 *
    InStrip.errorBound p_x p_y q_x q_y r_x r_y d_Scalar.
Proof. exact (InStrip.filterError_holds p_x p_y q_x q_y r_x r_y d_Scalar). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem inStrip_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real d_Scalar))
      ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (True)
    (fun result => result = uncertain \/ (InStrip.allFinite p_x p_y q_x q_y r_x r_y d_Scalar /\
      result = InStrip.exactSign p_x p_y q_x q_y r_x r_y d_Scalar)).
Proof. eapply sound_filter_meets, InStrip.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem inStrip_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real d_Scalar))
      ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (InStrip.allFinite p_x p_y q_x q_y r_x r_y d_Scalar)
    (fun result => result = uncertain \/ result = InStrip.exactSign p_x p_y q_x q_y r_x r_y
      d_Scalar).
Proof. eapply sound_stage_meets, InStrip.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem inStrip_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real d_Scalar))
      ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (InStrip.allFinite p_x p_y q_x q_y r_x r_y d_Scalar)
    (fun result => result = InStrip.exactSign p_x p_y q_x q_y r_x r_y d_Scalar).
Proof. eapply exact_stage_meets, InStrip.exact_meaning. Qed.

(** spec.CrossingSide.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem crossingSide_exact_meaning (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  IZR (CrossingSide.exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) =
  ((Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
    (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)) * pow2 (1074 * 5))%R.
Proof. apply CrossingSide.exact_meaning. Qed.

(** spec.CrossingSide.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem crossingSide_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  less (CrossingSide.bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) CrossingSide.CEILING =
    true -> CrossingSide.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y /\ finite
    (CrossingSide.computed p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) /\ finite
    (CrossingSide.threshold p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) /\ CrossingSide.error
    p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y <= scaled (CrossingSide.threshold p_x p_y q_x
    q_y r_x r_y s_x s_y t_x t_y u_x u_y) 5 /\ CrossingSide.error p_x p_y q_x q_y r_x r_y s_x s_y t_x
    t_y u_x u_y <= CrossingSide.errorBound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y /\ scaled
    (CrossingSide.threshold p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) 5 <= 2 *
    CrossingSide.errorBound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y.
Proof. exact (CrossingSide.filterError_holds p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y). Qed.

(** spec.CrossingSide.filterZero: The exact value is zero if all differences on one of these axes
  are. *)
Theorem crossingSide_filter_zero (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  less (CrossingSide.bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y) CrossingSide.CEILING =
    true /\ (equal (CrossingSide.sumX p_x q_x r_x s_x t_x u_x) (nearest_double (0) (0)) = true \/
    equal (CrossingSide.sumY p_y q_y r_y s_y t_y u_y) (nearest_double (0) (0)) = true) ->
    CrossingSide.exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y = 0.
Proof. exact (CrossingSide.filterZero_holds p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem crossingSide_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y
  u_x u_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (True)
    (fun result => result = uncertain \/ (CrossingSide.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x
      t_y u_x u_y /\ result = CrossingSide.exactSign p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x
      u_y)).
Proof. eapply sound_filter_meets, CrossingSide.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem crossingSide_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y :
  double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (CrossingSide.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y)
    (fun result => result = uncertain \/ result = CrossingSide.exactSign p_x p_y q_x q_y r_x r_y s_x
      s_y t_x t_y u_x u_y).
Proof. eapply sound_stage_meets, CrossingSide.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem crossingSide_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x
  u_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (CrossingSide.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y)
    (fun result => result = CrossingSide.exactSign p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y).
Proof. eapply exact_stage_meets, CrossingSide.exact_meaning. Qed.

(** spec.CompareCrossings.exact is the value that Spec.v defines, scaled to an integer. *)
Theorem compareCrossings_exact_meaning (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  IZR (CompareCrossings.exact p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y) =
  ((Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
    s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
    (real w_y)) * pow2 (1074 * 6))%R.
Proof. apply CompareCrossings.exact_meaning. Qed.

(** spec.CompareCrossings.filterError: Under the guard nothing overflows, and |computed - exact| <=
  delta * m * n * ... *)
Theorem compareCrossings_filter_error (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  less (CompareCrossings.bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y)
    CompareCrossings.CEILING = true -> CompareCrossings.allFinite p_x p_y q_x q_y r_x r_y s_x s_y
    t_x t_y u_x u_y v_x v_y w_x w_y /\ finite (CompareCrossings.computed p_x p_y q_x q_y r_x r_y s_x
    s_y t_x t_y u_x u_y v_x v_y w_x w_y) /\ finite (CompareCrossings.threshold p_x p_y q_x q_y r_x
    r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y) /\ CompareCrossings.error p_x p_y q_x q_y r_x r_y
    s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y <= scaled (CompareCrossings.threshold p_x p_y q_x q_y
    r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y) 6 /\ CompareCrossings.error p_x p_y q_x q_y r_x
    r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y <= CompareCrossings.errorBound p_x p_y q_x q_y r_x
    r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y /\ scaled (CompareCrossings.threshold p_x p_y q_x
    q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y) 6 <= 2 * CompareCrossings.errorBound p_x
    p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y.
Proof. exact (CompareCrossings.filterError_holds p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x
  v_y w_x w_y). Qed.

(** spec.CompareCrossings.filterZero: The exact value is zero if all differences on one of these
  axes are. *)
Theorem compareCrossings_filter_zero (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x
  w_y : double) :
  less (CompareCrossings.bound p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y)
    CompareCrossings.CEILING = true /\ (equal (CompareCrossings.sumX p_x q_x r_x s_x t_x u_x v_x
    w_x) (nearest_double (0) (0)) = true \/ equal (CompareCrossings.sumY p_y q_y r_y s_y t_y u_y v_y
    w_y) (nearest_double (0) (0)) = true) -> CompareCrossings.exact p_x p_y q_x q_y r_x r_y s_x s_y
    t_x t_y u_x u_y v_x v_y w_x w_y = 0.
Proof. exact (CompareCrossings.filterZero_holds p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x
  v_y w_x w_y). Qed.

(** A method with the theorem sound_filter meets the JML contract of such a stage. *)
Theorem compareCrossings_unchecked_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x
  t_y u_x u_y v_x v_y w_x w_y : double) :
  sound_filter m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (True)
    (fun result => result = uncertain \/ (CompareCrossings.allFinite p_x p_y q_x q_y r_x r_y s_x s_y
      t_x t_y u_x u_y v_x v_y w_x w_y /\ result = CompareCrossings.exactSign p_x p_y q_x q_y r_x r_y
      s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y)).
Proof. eapply sound_filter_meets, CompareCrossings.exact_meaning. Qed.

(** A method with the theorem sound_stage meets the JML contract of such a stage. *)
Theorem compareCrossings_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x
  u_y v_x v_y w_x w_y : double) :
  sound_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (CompareCrossings.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y)
    (fun result => result = uncertain \/ result = CompareCrossings.exactSign p_x p_y q_x q_y r_x r_y
      s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y).
Proof. eapply sound_stage_meets, CompareCrossings.exact_meaning. Qed.

(** A method with the theorem exact_stage meets the JML contract of such a stage. *)
Theorem compareCrossings_last_stage_contract (m : method) (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y
  u_x u_y v_x v_y w_x w_y : double) :
  exact_stage m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (Spec.compareCrossings (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y) (real v_x) (real v_y) (real w_x)
      (real w_y)) ->
  meets m [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y; v_x; v_y; w_x; w_y]
    (CompareCrossings.allFinite p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y v_x v_y w_x w_y)
    (fun result => result = CompareCrossings.exactSign p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x
      u_y v_x v_y w_x w_y).
Proof. eapply exact_stage_meets, CompareCrossings.exact_meaning. Qed.

(** spec.LineIntersection.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem lineIntersection_filter_error_x (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  LineIntersection.isRightX p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_x
    (LineIntersection.headX p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.tailX p_x p_y q_x q_y
    r_x r_y s_x s_y) (LineIntersection.sizeX p_x p_y q_x q_y r_x r_y s_x s_y)
    (LineIntersection.headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.tailOfDivisor
    p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x
    s_y) LineIntersection.TOLERANCE down' up').
Proof. exact (LineIntersection.filterErrorX_holds p_x p_y q_x q_y r_x r_y s_x s_y down' up'). Qed.

(** spec.LineIntersection.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem lineIntersection_filter_error_y (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  LineIntersection.isRightY p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_y
    (LineIntersection.headY p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.tailY p_x p_y q_x q_y
    r_x r_y s_x s_y) (LineIntersection.sizeY p_x p_y q_x q_y r_x r_y s_x s_y)
    (LineIntersection.headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.tailOfDivisor
    p_x p_y q_x q_y r_x r_y s_x s_y) (LineIntersection.sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x
    s_y) LineIntersection.TOLERANCE down' up').
Proof. exact (LineIntersection.filterErrorY_holds p_x p_y q_x q_y r_x r_y s_x s_y down' up'). Qed.

(** spec.Circumcenter2d.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem circumcenter2d_filter_error_x (p_x p_y q_x q_y r_x r_y down' up' : double) :
  Circumcenter2d.isRightX p_x p_y q_x q_y r_x r_y down' up' (Enclosure.rounded p_x
    (Circumcenter2d.headX p_x p_y q_x q_y r_x r_y) (Circumcenter2d.tailX p_x p_y q_x q_y r_x r_y)
    (Circumcenter2d.sizeX p_x p_y q_x q_y r_x r_y) (Circumcenter2d.headOfDivisor p_x p_y q_x q_y r_x
    r_y) (Circumcenter2d.tailOfDivisor p_x p_y q_x q_y r_x r_y) (Circumcenter2d.sizeOfDivisor p_x
    p_y q_x q_y r_x r_y) Circumcenter2d.TOLERANCE down' up').
Proof. exact (Circumcenter2d.filterErrorX_holds p_x p_y q_x q_y r_x r_y down' up'). Qed.

(** spec.Circumcenter2d.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem circumcenter2d_filter_error_y (p_x p_y q_x q_y r_x r_y down' up' : double) :
  Circumcenter2d.isRightY p_x p_y q_x q_y r_x r_y down' up' (Enclosure.rounded p_y
    (Circumcenter2d.headY p_x p_y q_x q_y r_x r_y) (Circumcenter2d.tailY p_x p_y q_x q_y r_x r_y)
    (Circumcenter2d.sizeY p_x p_y q_x q_y r_x r_y) (Circumcenter2d.headOfDivisor p_x p_y q_x q_y r_x
    r_y) (Circumcenter2d.tailOfDivisor p_x p_y q_x q_y r_x r_y) (Circumcenter2d.sizeOfDivisor p_x
    p_y q_x q_y r_x r_y) Circumcenter2d.TOLERANCE down' up').
Proof. exact (Circumcenter2d.filterErrorY_holds p_x p_y q_x q_y r_x r_y down' up'). Qed.

(** spec.Circumcenter3d.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem circumcenter3d_filter_error_x (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up' :
  double) :
  Circumcenter3d.isRightX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up'
    (Enclosure.rounded p_x (Circumcenter3d.headX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (Circumcenter3d.tailX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.sizeX p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z) (Circumcenter3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    Circumcenter3d.TOLERANCE down' up').
Proof. exact (Circumcenter3d.filterErrorX_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
  down' up'). Qed.

(** spec.Circumcenter3d.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem circumcenter3d_filter_error_y (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up' :
  double) :
  Circumcenter3d.isRightY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up'
    (Enclosure.rounded p_y (Circumcenter3d.headY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (Circumcenter3d.tailY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.sizeY p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z) (Circumcenter3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    Circumcenter3d.TOLERANCE down' up').
Proof. exact (Circumcenter3d.filterErrorY_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
  down' up'). Qed.

(** spec.Circumcenter3d.filterErrorZ: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem circumcenter3d_filter_error_z (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up' :
  double) :
  Circumcenter3d.isRightZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z down' up'
    (Enclosure.rounded p_z (Circumcenter3d.headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    (Circumcenter3d.tailZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.sizeZ p_x
    p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.headOfDivisor p_x p_y p_z q_x q_y
    q_z r_x r_y r_z s_x s_y s_z) (Circumcenter3d.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z) (Circumcenter3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z)
    Circumcenter3d.TOLERANCE down' up').
Proof. exact (Circumcenter3d.filterErrorZ_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
  down' up'). Qed.

(** spec.LinePlaneIntersection.filterErrorX: A finite answer has an error within the radius, and so
  is correctly rounded. *)
Theorem linePlaneIntersection_filter_error_x (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
  t_y t_z down' up' : double) :
  LinePlaneIntersection.isRightX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down'
    up' (Enclosure.rounded p_x (LinePlaneIntersection.headX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.tailX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.sizeX p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
    t_x t_y t_z) (LinePlaneIntersection.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z t_x t_y t_z) LinePlaneIntersection.TOLERANCE down' up').
Proof. exact (LinePlaneIntersection.filterErrorX_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z t_x t_y t_z down' up'). Qed.

(** spec.LinePlaneIntersection.filterErrorY: A finite answer has an error within the radius, and so
  is correctly rounded. *)
Theorem linePlaneIntersection_filter_error_y (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
  t_y t_z down' up' : double) :
  LinePlaneIntersection.isRightY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down'
    up' (Enclosure.rounded p_y (LinePlaneIntersection.headY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.tailY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.sizeY p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
    t_x t_y t_z) (LinePlaneIntersection.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z t_x t_y t_z) LinePlaneIntersection.TOLERANCE down' up').
Proof. exact (LinePlaneIntersection.filterErrorY_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z t_x t_y t_z down' up'). Qed.

(** spec.LinePlaneIntersection.filterErrorZ: A finite answer has an error within the radius, and so
  is correctly rounded. *)
Theorem linePlaneIntersection_filter_error_z (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x
  t_y t_z down' up' : double) :
  LinePlaneIntersection.isRightZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z down'
    up' (Enclosure.rounded p_z (LinePlaneIntersection.headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.tailZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.sizeZ p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z
    t_x t_y t_z) (LinePlaneIntersection.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
    s_z t_x t_y t_z) (LinePlaneIntersection.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x
    s_y s_z t_x t_y t_z) (LinePlaneIntersection.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    s_x s_y s_z t_x t_y t_z) LinePlaneIntersection.TOLERANCE down' up').
Proof. exact (LinePlaneIntersection.filterErrorZ_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y
  s_z t_x t_y t_z down' up'). Qed.

(** spec.Projection2d.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem projection2d_filter_error_x (p_x p_y q_x q_y r_x r_y down' up' : double) :
  Projection2d.isRightX p_x p_y q_x q_y r_x r_y down' up' (Enclosure.rounded p_x (Projection2d.headX
    p_x p_y q_x q_y r_x r_y) (Projection2d.tailX p_x p_y q_x q_y r_x r_y) (Projection2d.sizeX p_x
    p_y q_x q_y r_x r_y) (Projection2d.headOfDivisor p_x p_y q_x q_y r_x r_y)
    (Projection2d.tailOfDivisor p_x p_y q_x q_y r_x r_y) (Projection2d.sizeOfDivisor p_x p_y q_x q_y
    r_x r_y) Projection2d.TOLERANCE down' up').
Proof. exact (Projection2d.filterErrorX_holds p_x p_y q_x q_y r_x r_y down' up'). Qed.

(** spec.Projection2d.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem projection2d_filter_error_y (p_x p_y q_x q_y r_x r_y down' up' : double) :
  Projection2d.isRightY p_x p_y q_x q_y r_x r_y down' up' (Enclosure.rounded p_y (Projection2d.headY
    p_x p_y q_x q_y r_x r_y) (Projection2d.tailY p_x p_y q_x q_y r_x r_y) (Projection2d.sizeY p_x
    p_y q_x q_y r_x r_y) (Projection2d.headOfDivisor p_x p_y q_x q_y r_x r_y)
    (Projection2d.tailOfDivisor p_x p_y q_x q_y r_x r_y) (Projection2d.sizeOfDivisor p_x p_y q_x q_y
    r_x r_y) Projection2d.TOLERANCE down' up').
Proof. exact (Projection2d.filterErrorY_holds p_x p_y q_x q_y r_x r_y down' up'). Qed.

(** spec.Projection3d.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem projection3d_filter_error_x (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  Projection3d.isRightX p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_x
    (Projection3d.headX p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailX p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (Projection3d.sizeX p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (Projection3d.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y
    r_z) Projection3d.TOLERANCE down' up').
Proof. exact (Projection3d.filterErrorX_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'). Qed.

(** spec.Projection3d.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem projection3d_filter_error_y (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  Projection3d.isRightY p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_y
    (Projection3d.headY p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailY p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (Projection3d.sizeY p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (Projection3d.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y
    r_z) Projection3d.TOLERANCE down' up').
Proof. exact (Projection3d.filterErrorY_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'). Qed.

(** spec.Projection3d.filterErrorZ: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem projection3d_filter_error_z (p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' : double) :
  Projection3d.isRightZ p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up' (Enclosure.rounded p_z
    (Projection3d.headZ p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailZ p_x p_y p_z q_x q_y
    q_z r_x r_y r_z) (Projection3d.sizeZ p_x p_y p_z q_x q_y q_z r_x r_y r_z)
    (Projection3d.headOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.tailOfDivisor p_x
    p_y p_z q_x q_y q_z r_x r_y r_z) (Projection3d.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y
    r_z) Projection3d.TOLERANCE down' up').
Proof. exact (Projection3d.filterErrorZ_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z down' up'). Qed.

(** spec.BisectorCrossing.filterErrorX: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem bisectorCrossing_filter_error_x (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  BisectorCrossing.isRightX p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_x
    (BisectorCrossing.headX p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.tailX p_x p_y q_x q_y
    r_x r_y s_x s_y) (BisectorCrossing.sizeX p_x p_y q_x q_y r_x r_y s_x s_y)
    (BisectorCrossing.headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.tailOfDivisor
    p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x
    s_y) BisectorCrossing.TOLERANCE down' up').
Proof. exact (BisectorCrossing.filterErrorX_holds p_x p_y q_x q_y r_x r_y s_x s_y down' up'). Qed.

(** spec.BisectorCrossing.filterErrorY: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem bisectorCrossing_filter_error_y (p_x p_y q_x q_y r_x r_y s_x s_y down' up' : double) :
  BisectorCrossing.isRightY p_x p_y q_x q_y r_x r_y s_x s_y down' up' (Enclosure.rounded p_y
    (BisectorCrossing.headY p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.tailY p_x p_y q_x q_y
    r_x r_y s_x s_y) (BisectorCrossing.sizeY p_x p_y q_x q_y r_x r_y s_x s_y)
    (BisectorCrossing.headOfDivisor p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.tailOfDivisor
    p_x p_y q_x q_y r_x r_y s_x s_y) (BisectorCrossing.sizeOfDivisor p_x p_y q_x q_y r_x r_y s_x
    s_y) BisectorCrossing.TOLERANCE down' up').
Proof. exact (BisectorCrossing.filterErrorY_holds p_x p_y q_x q_y r_x r_y s_x s_y down' up'). Qed.

(** spec.PlaneHeight.filterError: A finite answer has an error within the radius, and so is
  correctly rounded. *)
Theorem planeHeight_filter_error (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar down' up' :
  double) :
  PlaneHeight.isRight p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar down' up'
    (Enclosure.rounded p_z (PlaneHeight.head p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar)
    (PlaneHeight.tail p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar) (PlaneHeight.size p_x
    p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar) (PlaneHeight.headOfDivisor p_x p_y p_z q_x
    q_y q_z r_x r_y r_z x_Scalar y_Scalar) (PlaneHeight.tailOfDivisor p_x p_y p_z q_x q_y q_z r_x
    r_y r_z x_Scalar y_Scalar) (PlaneHeight.sizeOfDivisor p_x p_y p_z q_x q_y q_z r_x r_y r_z
    x_Scalar y_Scalar) PlaneHeight.TOLERANCE down' up').
Proof. exact (PlaneHeight.filterError_holds p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar
  down' up'). Qed.

(** spec.LineHeight.filterError: A finite answer has an error within the radius, and so is correctly
  rounded. *)
Theorem lineHeight_filter_error (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' : double) :
  LineHeight.isRight p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up' (Enclosure.rounded p_z
    (LineHeight.head p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (LineHeight.tail p_x p_y p_z q_x q_y
    q_z x_Scalar y_Scalar) (LineHeight.size p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar)
    (LineHeight.headOfDivisor p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (LineHeight.tailOfDivisor
    p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar) (LineHeight.sizeOfDivisor p_x p_y p_z q_x q_y q_z
    x_Scalar y_Scalar) LineHeight.TOLERANCE down' up').
Proof. exact (LineHeight.filterError_holds p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar down' up').
  Qed.

(** spec.Batch.decides: A decision between -1 and 1 is the sign of a finite value beyond its
  threshold. *)
Theorem batch_decides (value' threshold' : double) (degree' : Z) :
  finite (Batch.decision value' threshold') /\ at_most (dabs (Batch.decision value' threshold'))
    (nearest_double (1) (0)) = true /\ degree' > 0 -> finite value' /\ finite threshold' /\ Z.abs
    (scaled value' degree') > scaled threshold' degree' /\ units (Batch.decision value' threshold')
    = Z.sgn (scaled value' degree') * units (nearest_double (1) (0)).
Proof. exact (Batch.decides_holds value' threshold' degree'). Qed.
