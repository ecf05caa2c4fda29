(* Generated from formulas/linePlaneIntersection.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.rounded.LinePlaneIntersectionConstruction.point *)
(* bytecode: public org.plumbline.Constructions.linePlaneIntersection *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.LinePlaneIntersection Constructions.Cascade
  Formulas.LinePlaneIntersection Trusted.Rounded.
From Plumbline Require Trusted.Geometry Constructions.Solutions.
Import ListNotations.
Local Open Scope R_scope.

Definition residues := Helpers Residue_fold Residue_product Residue_of Residue_nonzero.

Lemma x_is_filter : is_filter 15 constants x_quotient Quotient_round
  LinePlaneIntersectionXStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem x_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  sound_rounding (call LinePlaneIntersectionXStages_filter (xs ++ [nearest_double (-1) 0;
    nearest_double 1 0])) xs x_quotient.
Proof. exact (filter_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ x_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem x_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants x_quotient) (value_of_quotient xs x_quotient) ->
  exists d, call LinePlaneIntersectionXStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ x_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem x_ties_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> sound_rounding (call LinePlaneIntersectionXStages_ties xs) xs x_quotient.
Proof.
  refine (ties_round [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _ _
    _ _ residues LinePlaneIntersectionXStages_residue LinePlaneIntersectionXStages_ifExactly _ _
    x_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem x_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionXStages_exact xs) xs x_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _
    Ratio_nearest Ratio_ofPositive _ _ _ _); by_shapes.
Qed.

Lemma x_is_rounded (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionXStages_rounded xs) xs x_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ LinePlaneIntersectionXStages_filter LinePlaneIntersectionXStages_ties
    LinePlaneIntersectionXStages_exact); [by_evaluation | apply x_filter_sound | apply x_ties_sound,
    all_finite | apply x_exact_sound, all_finite].
Qed.

Lemma y_is_filter : is_filter 15 constants y_quotient Quotient_round
  LinePlaneIntersectionYStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem y_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  sound_rounding (call LinePlaneIntersectionYStages_filter (xs ++ [nearest_double (-1) 0;
    nearest_double 1 0])) xs y_quotient.
Proof. exact (filter_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ y_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem y_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants y_quotient) (value_of_quotient xs y_quotient) ->
  exists d, call LinePlaneIntersectionYStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ y_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem y_ties_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> sound_rounding (call LinePlaneIntersectionYStages_ties xs) xs y_quotient.
Proof.
  refine (ties_round [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _ _
    _ _ residues LinePlaneIntersectionYStages_residue LinePlaneIntersectionYStages_ifExactly _ _
    y_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem y_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionYStages_exact xs) xs y_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _
    Ratio_nearest Ratio_ofPositive _ _ _ _); by_shapes.
Qed.

Lemma y_is_rounded (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionYStages_rounded xs) xs y_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ LinePlaneIntersectionYStages_filter LinePlaneIntersectionYStages_ties
    LinePlaneIntersectionYStages_exact); [by_evaluation | apply y_filter_sound | apply y_ties_sound,
    all_finite | apply y_exact_sound, all_finite].
Qed.

Lemma z_is_filter : is_filter 15 constants z_quotient Quotient_round
  LinePlaneIntersectionZStages_filter.
Proof. by_shapes. Qed.

(** The filter gives up or returns the nearest double. *)
Theorem z_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  sound_rounding (call LinePlaneIntersectionZStages_filter (xs ++ [nearest_double (-1) 0;
    nearest_double 1 0])) xs z_quotient.
Proof. exact (filter_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ z_is_filter). Qed.

(** The filter answers when its guard holds, nothing overflows, and no tie is within twice its
  radius. *)
Theorem z_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let all := xs ++ [nearest_double (-1) 0; nearest_double 1 0] in
  is_clear (enclosure_of all constants z_quotient) (value_of_quotient xs z_quotient) ->
  exists d, call LinePlaneIntersectionZStages_filter all = Returned (Double d) /\ finite d.
Proof. exact (filter_decides [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
  t_z] _ _ _ _ z_is_filter). Qed.

(** The stage for ties and zeros gives up or returns the nearest double. *)
Theorem z_ties_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> sound_rounding (call LinePlaneIntersectionZStages_ties xs) xs z_quotient.
Proof.
  refine (ties_round [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _ _
    _ _ residues LinePlaneIntersectionZStages_residue LinePlaneIntersectionZStages_ifExactly _ _
    z_is_filter _); by_shapes.
Qed.

(** The last stage returns the nearest double, or NaN if the denominator is zero. *)
Theorem z_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionZStages_exact xs) xs z_quotient.
Proof.
  refine (exact_rounds [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] _
    Ratio_nearest Ratio_ofPositive _ _ _ _); by_shapes.
Qed.

Lemma z_is_rounded (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  Forall finite xs -> exact_rounding (call LinePlaneIntersectionZStages_rounded xs) xs z_quotient.
Proof.
  intros xs all_finite.
  apply (stages_round xs _ LinePlaneIntersectionZStages_filter LinePlaneIntersectionZStages_ties
    LinePlaneIntersectionZStages_exact); [by_evaluation | apply z_filter_sound | apply z_ties_sound,
    all_finite | apply z_exact_sound, all_finite].
Qed.

(** The method returns the rounded point, or nothing if there is none, or names the first argument
  that is not finite. *)
Theorem point_correct (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  constructs_point LinePlaneIntersectionConstruction_point
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z); ("tx", t_x); ("ty", t_y);
      ("tz", t_z)]%string
    "org/plumbline/Point3(x, y, z)"
    (Geometry.linePlaneIntersection (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y)
      (real t_z)).
Proof.
  apply (point_constructed ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy"; "sz";
    "tx"; "ty"; "tz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y;
    t_z] _ divisor parts constants _ Finite_require Quotient_round
    LinePlaneIntersectionXStages_rounded [LinePlaneIntersectionYStages_rounded;
    LinePlaneIntersectionZStages_rounded] LinePlaneIntersectionConstruction_slowPath);
    [by_evaluation .. | apply Solutions.linePlaneIntersection_solves |].
  intros all_finite. repeat apply Forall2_cons; [apply x_is_rounded, all_finite | apply
    y_is_rounded, all_finite | apply z_is_rounded, all_finite | apply Forall2_nil].
Qed.

(** The public method returns the rounded point, or nothing if there is none, or names the first
  argument that is not finite. *)
Theorem linePlaneIntersection_correct (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  constructs_point Constructions_linePlaneIntersection
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z); ("tx", t_x); ("ty", t_y);
      ("tz", t_z)]%string
    "org/plumbline/Point3(x, y, z)"
    (Geometry.linePlaneIntersection (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real
      q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y)
      (real t_z)).
Proof. apply forwarded with LinePlaneIntersectionConstruction_point; [by_evaluation | apply
  point_correct]. Qed.
