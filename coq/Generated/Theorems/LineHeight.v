(* Generated from formulas/lineHeight.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.rounded.LineHeightConstruction.lineHeight *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.LineHeight Constructions.Cascade Formulas.LineHeight
  Trusted.Rounded.
From Plumbline Require Trusted.Geometry Constructions.Solutions.
Import ListNotations.
Local Open Scope R_scope.

Definition residues := Helpers Residue_fold Residue_product Residue_of Residue_nonzero.

Lemma lineHeight_is_filter : is_filter 8 constants lineHeight_quotient Quotient_round
  LineHeightStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem lineHeight_filter_sound (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] in
  sound_rounding (call LineHeightStages_filter (xs ++ [nearest_double (-1) 0; nearest_double 1 0]))
    xs lineHeight_quotient.
Proof. exact (filter_rounds [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] _ _ _ _
  lineHeight_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem lineHeight_filter_answers (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants lineHeight_quotient) (value_of_quotient xs
    lineHeight_quotient) ->
  exists d, call LineHeightStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] _ _ _ _
  lineHeight_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem lineHeight_ties_sound (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] in
  Forall finite xs -> sound_rounding (call LineHeightStages_ties xs) xs lineHeight_quotient.
Proof.
  refine (ties_round [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] _ _ _ _ residues
    LineHeightStages_residue LineHeightStages_ifExactly _ _ lineHeight_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem lineHeight_exact_sound (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] in
  Forall finite xs -> exact_rounding (call LineHeightStages_exact xs) xs lineHeight_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] _ Ratio_nearest
    Ratio_ofPositive _ _ _ _); by_shapes.
Qed.

Lemma lineHeight_is_rounded (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; x_Scalar; y_Scalar] in
  Forall finite xs -> exact_rounding (call LineHeightStages_rounded xs) xs lineHeight_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ LineHeightStages_filter LineHeightStages_ties LineHeightStages_exact);
    [by_evaluation | apply lineHeight_filter_sound | apply lineHeight_ties_sound, all_finite | apply
    lineHeight_exact_sound, all_finite].
Qed.

(** The public method returns the nearest double, or throws if there is none or an argument is not
  finite. *)
Theorem lineHeight_correct (p_x p_y p_z q_x q_y q_z x_Scalar y_Scalar : double) :
  constructs_number LineHeightConstruction_lineHeight
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("x", x_Scalar);
      ("y", y_Scalar)]%string
    (Geometry.lineHeight (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      x_Scalar) (real y_Scalar)).
Proof.
  apply (number_constructed ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "x"; "y"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; x_Scalar; y_Scalar] (origin lineHeight_quotient) (numerator lineHeight_quotient)
    divisor _ Finite_require LineHeightStages_rounded);
    [by_evaluation .. | apply Solutions.lineHeight_solves | apply lineHeight_is_rounded].
Qed.
