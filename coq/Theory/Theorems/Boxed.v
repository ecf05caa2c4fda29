(** BoxedPredicates gives what Predicates gives, whatever the box. *)
(* bytecode: public org.plumbline.BoxedPredicates.of *)
(* bytecode: public org.plumbline.BoxedPredicates.orient2d *)
(* bytecode: public org.plumbline.BoxedPredicates.orient3d *)
(* bytecode: public org.plumbline.BoxedPredicates.incircle *)
(* bytecode: public org.plumbline.BoxedPredicates.insphere *)

From Coq Require Import String List ZArith.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Bytecode.Boxed Trusted.Boxes Jvm.Stepping Jvm.Plain Jvm.OnDoubles.
From Plumbline Require Jvm.Symbolic Theorems.Orient2d Theorems.Orient3d Theorems.Incircle
  Theorems.Insphere.
Import ListNotations.
Local Open Scope Z_scope.

Ltac by_stepping :=
  unfold call; cbn [map]; apply execute_by_reading; [Symbolic.by_evaluation | begin; go].

(** * Making a box *)

Definition limits_of (bound threshold : method) (side : double) : list double :=
  [result_of bound [side]; result_of threshold [result_of bound [side]]].

Definition box_with (side : double) : value :=
  Object "org/plumbline/BoxedPredicates" (map Double (side ::
    limits_of Orient2dStaticFilter_bound Orient2dStaticFilter_threshold side ++
    limits_of Orient3dStaticFilter_bound Orient3dStaticFilter_threshold side ++
    limits_of IncircleStaticFilter_bound IncircleStaticFilter_threshold side ++
    limits_of InsphereStaticFilter_bound InsphereStaticFilter_threshold side)).

Lemma withSide_result side : call BoxedPredicates_withSide [side] = Returned (box_with side).
Proof.
  by_stepping. repeat (past_step; go).
  apply yields_execute with (Returned (box_with side)); [reflexivity | discriminate | returned].
  now go.
Qed.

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

(** A sound static filter gives up, or returns what the plain predicate does. *)
Lemma filter_or_plain side {bound threshold filter plain named xs det} :
  sound_static_filter bound threshold filter xs det -> exact_predicate plain named (sign det) ->
  xs = map snd named ->
  call plain xs <> Stuck /\ exists z,
    call filter (xs ++ limits_of bound threshold side) = Returned (Int z) /\
    (z <> uncertain -> call plain xs = Returned (Int z)).
Proof.
  intros Hstatic Hplain ->. destruct (Hstatic side) as (b & t & Hb & Ht & Hfilter).
  unfold limits_of, result_of. rewrite Hb, Ht.
  split; [rewrite Hplain; now destruct (find _ _) as [[]|]|].
  destruct Hfilter as [Huncertain|[[Hfinite _]%Forall_app Hsign]]; [now exists uncertain|].
  exists (sign det). split; [exact Hsign|]. intros _.
  rewrite Hplain. destruct (find _ _) as [[name x]|] eqn:Hfound; [|reflexivity].
  apply find_some in Hfound as [Hin%(in_map snd) Hnot].
  now rewrite (proj1 (Forall_forall _ _) Hfinite _ Hin) in Hnot.
Qed.

(** The two theorems are about another file's copies of the methods [bound] and so on. *)
Ltac copy original mine :=
  let Hcopy := fresh in
  assert (Hcopy : original = mine) by Symbolic.by_evaluation; rewrite Hcopy; clear Hcopy.

Ltac boxed bound threshold filter static exact :=
  intros side; exists (box_with side); split; [apply withSide_result|];
  generalize (filter_or_plain side static exact eq_refl);
  lazymatch type of static with sound_static_filter ?bound' ?threshold' ?filter' _ _ =>
    copy bound' bound; copy threshold' threshold; copy filter' filter
  end;
  lazymatch type of exact with exact_predicate ?plain' _ _ =>
    lazymatch goal with |- _ -> _ = call ?plain _ => copy plain' plain end
  end;
  unfold box_with, limits_of, call; cbn [map app]; intros (Hends & z & Hfilter & Hsame);
  by_stepping; cbn [nth]; (eapply yields_execute; [exact Hfilter | discriminate | returned; go]);
  [ rewrite Hsame by assumption; split; reflexivity
  | eapply yields_execute; [reflexivity | exact Hends |]; revert Hends;
    lazymatch goal with |- ?result <> _ -> _ => generalize result end; clear;
    intros [] Hends; returned; go; easy ].

(** In any box, orient2d returns or throws what its namesake in Predicates does. *)
Theorem boxed_orient2d (px py qx qy rx ry : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_orient2d Predicates_orient2d
    [px; py; qx; qy; rx; ry].
Proof.
  boxed Orient2dStaticFilter_bound Orient2dStaticFilter_threshold Orient2dStaticFilter_sign
    (Orient2d.orient2d_static_filter_sound px py qx qy rx ry)
    (Orient2d.orient2d_exact px py qx qy rx ry).
Qed.

(** In any box, orient3d returns or throws what its namesake in Predicates does. *)
Theorem boxed_orient3d (px py pz qx qy qz rx ry rz sx sy sz : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_orient3d Predicates_orient3d
    [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz].
Proof.
  boxed Orient3dStaticFilter_bound Orient3dStaticFilter_threshold Orient3dStaticFilter_sign
    (Orient3d.orient3d_static_filter_sound px py pz qx qy qz rx ry rz sx sy sz)
    (Orient3d.orient3d_exact px py pz qx qy qz rx ry rz sx sy sz).
Qed.

(** In any box, incircle returns or throws what its namesake in Predicates does. *)
Theorem boxed_incircle (px py qx qy rx ry sx sy : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_incircle Predicates_incircle
    [px; py; qx; qy; rx; ry; sx; sy].
Proof.
  boxed IncircleStaticFilter_bound IncircleStaticFilter_threshold IncircleStaticFilter_sign
    (Incircle.incircle_static_filter_sound px py qx qy rx ry sx sy)
    (Incircle.incircle_exact px py qx qy rx ry sx sy).
Qed.

(** In any box, insphere returns or throws what its namesake in Predicates does. *)
Theorem boxed_insphere (px py pz qx qy qz rx ry rz sx sy sz tx ty tz : double) :
  same_in_any_box BoxedPredicates_withSide BoxedPredicates_insphere Predicates_insphere
    [px; py; pz; qx; qy; qz; rx; ry; rz; sx; sy; sz; tx; ty; tz].
Proof.
  boxed InsphereStaticFilter_bound InsphereStaticFilter_threshold InsphereStaticFilter_sign
    (Insphere.insphere_static_filter_sound px py pz qx qy qz rx ry rz sx sy sz tx ty tz)
    (Insphere.insphere_exact px py pz qx qy qz rx ry rz sx sy sz tx ty tz).
Qed.
