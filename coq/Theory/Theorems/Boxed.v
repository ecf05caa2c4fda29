(** BoxedPredicates gives what Predicates gives, whatever the box. *)
(* bytecode: public org.plumbline.BoxedPredicates.of *)
(* bytecode: public org.plumbline.BoxedPredicates.orient2d *)
(* bytecode: public org.plumbline.BoxedPredicates.orient3d *)
(* bytecode: public org.plumbline.BoxedPredicates.incircle *)
(* bytecode: public org.plumbline.BoxedPredicates.insphere *)

From Coq Require Import String List ZArith.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Bytecode.Boxed Trusted.Boxes Jvm.Stepping Jvm.Plain Jvm.OnDoubles.
From Plumbline Require Jvm.Symbolic.
Import ListNotations.
Local Open Scope Z_scope.

Ltac by_stepping :=
  unfold call; cbn [map]; apply execute_by_reading; [Symbolic.by_evaluation | begin; go].

(** * Making a box *)

Definition box_with (side : double) : value :=
  Object "org/plumbline/BoxedPredicates(side)" [Double side].

(** A box is made of any side. *)
Theorem box_of_side (side : double) :
  call BoxedPredicates_withSide [side] =
  Returned (Object "org/plumbline/BoxedPredicates(side)" [Double side]).
Proof. reflexivity. Qed.

Lemma withSide_result side : call BoxedPredicates_withSide [side] = Returned (box_with side).
Proof. apply box_of_side. Qed.

Definition side_along axis min max : outcome :=
  match wrong_limits (axis, min, max) with
  | message :: _ => Thrown message
  | [] => Returned (Double (max ⊖ min))
  end.

Lemma side_result axis min max h :
  reads BoxedPredicates_side [Text axis; Double min; Double max] h (side_along axis min max).
Proof.
  unfold side_along, wrong_limits. begin. go; try (joining; go).
  all: repeat match goal with Htest : _ = _ :> bool |- _ => rewrite Htest; clear Htest end; easy.
Qed.

Ltac past_side :=
  calling side_result; unfold side_along;
  destruct (wrong_limits _) as [|message others]; returned; [go | easy].

Lemma of_result minX minY minZ maxX maxY maxZ :
  call BoxedPredicates_of_DDDDDD [minX; minY; minZ; maxX; maxY; maxZ] =
  match wrong_limits ("X"%string, minX, maxX), wrong_limits ("Y"%string, minY, maxY),
    wrong_limits ("Z"%string, minZ, maxZ) with
  | message :: _, _, _ | [], message :: _, _ | [], [], message :: _ => Thrown message
  | [], [], [] => Returned (box_with (dmax (dmax (maxX ⊖ minX) (maxY ⊖ minY)) (maxZ ⊖ minZ)))
  end.
Proof.
  by_stepping. do 3 past_side.
  eapply yields_execute; [exact (withSide_result _) | discriminate | returned]. now go.
Qed.

(** The factory in space names the first wrong limit, or makes a box. *)
Theorem box_in_space (minX minY minZ maxX maxY maxZ : double) :
  makes_box BoxedPredicates_of_DDDDDD BoxedPredicates_withSide
    [("X", minX, maxX); ("Y", minY, maxY); ("Z", minZ, maxZ)]%string.
Proof.
  unfold makes_box. cbn [map fst snd app flat_map]. rewrite of_result.
  do 3 (destruct (wrong_limits _); [|reflexivity]). eexists. symmetry. apply withSide_result.
Qed.

(** So does the factory in the plane. *)
Theorem box_in_plane (minX minY maxX maxY : double) :
  makes_box BoxedPredicates_of_DDDD BoxedPredicates_withSide
    [("X", minX, maxX); ("Y", minY, maxY)]%string.
Proof.
  unfold makes_box. cbn [map fst snd app flat_map].
  assert (Hspace := of_result minX minY (nearest_double 0 0) maxX maxY (nearest_double 0 0)).
  change (wrong_limits ("Z"%string, _, _)) with (@nil value) in Hspace.
  destruct (wrong_limits _); [destruct (wrong_limits _)|]; cbn [app];
    [eexists; rewrite withSide_result | |]; by_stepping.
  all: unfold call in Hspace; cbn [map] in Hspace.
  all: eapply yields_execute; [exact Hspace | discriminate | returned]; go; split; reflexivity.
Qed.

(** * The predicates *)

(** A method that passes its doubles on, whatever the box. *)
Lemma forwards boxed plain xs :
  Symbolic.tree_of Symbolic.never boxed (S (length xs)) =
    (let own := map Symbolic.Arg (seq 1 (length xs)) in
     Symbolic.Await plain own (Symbolic.Answer (Symbolic.Result plain own))) ->
  same_in_any_box BoxedPredicates_withSide boxed plain xs.
Proof.
  intros Htree side. exists (box_with side). split; [apply withSide_result|].
  rewrite (Symbolic.tree_of_correct Symbolic.never). cbn [length]. rewrite map_length, Htree.
  cbn [Symbolic.follow Symbolic.eval]. unfold call.
  replace (map _ (map Symbolic.Arg _)) with (map Double xs); [now destruct (execute _ _)|].
  rewrite <- (Symbolic.eval_all_arguments (map Double xs) []) at 1.
  unfold Symbolic.all_arguments. now rewrite <- seq_shift, !map_map, map_length, app_nil_r.
Qed.

(** In any box, orient2d returns or throws what its namesake in Predicates does. *)
Theorem boxed_orient2d (px py qx qy rx ry : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_orient2d Predicates_orient2d
    [px; py; qx; qy; rx; ry].
Proof. apply forwards. Symbolic.by_evaluation. Qed.

(** In any box, orient3d returns or throws what its namesake in Predicates does. *)
Theorem boxed_orient3d (px py pz qx qy qz rx ry rz sx sy sz : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_orient3d Predicates_orient3d
    [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz].
Proof. apply forwards. Symbolic.by_evaluation. Qed.

(** In any box, incircle returns or throws what its namesake in Predicates does. *)
Theorem boxed_incircle (px py qx qy rx ry sx sy : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_incircle Predicates_incircle
    [px; py; qx; qy; rx; ry; sx; sy].
Proof. apply forwards. Symbolic.by_evaluation. Qed.

(** In any box, insphere returns or throws what its namesake in Predicates does. *)
Theorem boxed_insphere (px py pz qx qy qz rx ry rz sx sy sz tx ty tz : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_insphere Predicates_insphere
    [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz; tx; ty; tz].
Proof. apply forwards. Symbolic.by_evaluation. Qed.
