(* Generated from formulas/planeHeight.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.rounded.PlaneHeightConstruction.planeHeight *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.PlaneHeight Constructions.Cascade Formulas.PlaneHeight
  Trusted.Rounded.
From Plumbline Require Trusted.Geometry Constructions.Solutions.
Import ListNotations.
Local Open Scope R_scope.

Definition residues := Helpers Residue_fold Residue_product Residue_of Residue_nonzero.

Lemma planeHeight_is_filter : is_filter 11 constants planeHeight_quotient Quotient_round
  PlaneHeightStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem planeHeight_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] in
  sound_rounding (call PlaneHeightStages_filter (xs ++ [nearest_double (-1) 0; nearest_double 1 0]))
    xs planeHeight_quotient.
Proof. exact (filter_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] _ _ _
  _ planeHeight_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem planeHeight_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double)
  :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants planeHeight_quotient) (value_of_quotient xs
    planeHeight_quotient) ->
  exists d, call PlaneHeightStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] _ _ _
  _ planeHeight_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem planeHeight_ties_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] in
  Forall finite xs -> sound_rounding (call PlaneHeightStages_ties xs) xs planeHeight_quotient.
Proof.
  refine (ties_round [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] _ _ _ _
    residues PlaneHeightStages_residue PlaneHeightStages_ifExactly _ _ planeHeight_is_filter _);
    by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem planeHeight_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] in
  Forall finite xs -> exact_rounding (call PlaneHeightStages_exact xs) xs planeHeight_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] _
    Ratio_nearest Ratio_ofPositive _ _ _ _); by_shapes.
Qed.

Lemma planeHeight_is_rounded (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] in
  Forall finite xs -> exact_rounding (call PlaneHeightStages_rounded xs) xs planeHeight_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ PlaneHeightStages_filter PlaneHeightStages_ties PlaneHeightStages_exact);
    [by_evaluation | apply planeHeight_filter_sound | apply planeHeight_ties_sound, all_finite |
    apply planeHeight_exact_sound, all_finite].
Qed.

(** The public method returns the nearest double, or throws if there is none or an argument is not
  finite. *)
Theorem planeHeight_correct (p_x p_y p_z q_x q_y q_z r_x r_y r_z x_Scalar y_Scalar : double) :
  constructs_number PlaneHeightConstruction_planeHeight
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("x", x_Scalar); ("y", y_Scalar)]%string
    (Geometry.planeHeight (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real x_Scalar) (real y_Scalar)).
Proof.
  apply (number_constructed ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "x"; "y"]%string
    [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; x_Scalar; y_Scalar] (origin planeHeight_quotient)
    (numerator planeHeight_quotient) divisor _ Finite_require PlaneHeightStages_rounded);
    [by_evaluation .. | apply Solutions.planeHeight_solves | apply planeHeight_is_rounded].
Qed.
