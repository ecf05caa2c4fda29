(* Generated from formulas/bisectorCrossing.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.rounded.BisectorCrossingConstruction.point *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.BisectorCrossing Constructions.Cascade
  Formulas.BisectorCrossing Trusted.Rounded.
From Plumbline Require Trusted.Geometry Constructions.Solutions.
Import ListNotations.
Local Open Scope R_scope.

Definition residues := Helpers Residue_fold Residue_product Residue_of Residue_nonzero.

Lemma x_is_filter : is_filter 8 constants x_quotient Quotient_round BisectorCrossingXStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem x_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  sound_rounding (call BisectorCrossingXStages_filter (xs ++ [nearest_double (-1) 0; nearest_double
    1 0])) xs x_quotient.
Proof. exact (filter_rounds [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ x_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem x_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants x_quotient) (value_of_quotient xs x_quotient) ->
  exists d, call BisectorCrossingXStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ x_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem x_ties_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> sound_rounding (call BisectorCrossingXStages_ties xs) xs x_quotient.
Proof.
  refine (ties_round [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ residues
    BisectorCrossingXStages_residue BisectorCrossingXStages_ifExactly _ _ x_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem x_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> exact_rounding (call BisectorCrossingXStages_exact xs) xs x_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ Ratio_nearest Ratio_ofPositive _ _
    _ _); by_shapes.
Qed.

Lemma x_is_rounded (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> exact_rounding (call BisectorCrossingXStages_rounded xs) xs x_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ BisectorCrossingXStages_filter BisectorCrossingXStages_ties
    BisectorCrossingXStages_exact); [by_evaluation | apply x_filter_sound | apply x_ties_sound,
    all_finite | apply x_exact_sound, all_finite].
Qed.

Lemma y_is_filter : is_filter 8 constants y_quotient Quotient_round BisectorCrossingYStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem y_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  sound_rounding (call BisectorCrossingYStages_filter (xs ++ [nearest_double (-1) 0; nearest_double
    1 0])) xs y_quotient.
Proof. exact (filter_rounds [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ y_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem y_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants y_quotient) (value_of_quotient xs y_quotient) ->
  exists d, call BisectorCrossingYStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ y_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem y_ties_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> sound_rounding (call BisectorCrossingYStages_ties xs) xs y_quotient.
Proof.
  refine (ties_round [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ _ _ _ residues
    BisectorCrossingYStages_residue BisectorCrossingYStages_ifExactly _ _ y_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem y_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> exact_rounding (call BisectorCrossingYStages_exact xs) xs y_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] _ Ratio_nearest Ratio_ofPositive _ _
    _ _); by_shapes.
Qed.

Lemma y_is_rounded (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  Forall finite xs -> exact_rounding (call BisectorCrossingYStages_rounded xs) xs y_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ BisectorCrossingYStages_filter BisectorCrossingYStages_ties
    BisectorCrossingYStages_exact); [by_evaluation | apply y_filter_sound | apply y_ties_sound,
    all_finite | apply y_exact_sound, all_finite].
Qed.

(** The method returns the rounded point, or nothing if there is none, or names the first argument
  that is not finite. *)
Theorem point_correct (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  constructs_point BisectorCrossingConstruction_point
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("sx", s_x);
      ("sy", s_y)]%string
    "org/plumbline/Point2(x, y)"
    (Geometry.bisectorCrossing (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)
      (real s_x) (real s_y)).
Proof.
  apply (point_constructed ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"]%string [p_x; p_y; q_x;
    q_y; r_x; r_y; s_x; s_y] _ divisor parts constants _ Finite_require Quotient_round
    BisectorCrossingXStages_rounded [BisectorCrossingYStages_rounded]
    BisectorCrossingConstruction_slowPath);
    [by_evaluation .. | apply Solutions.bisectorCrossing_solves |].
  intros all_finite. repeat apply Forall2_cons; [apply x_is_rounded, all_finite | apply
    y_is_rounded, all_finite | apply Forall2_nil].
Qed.
