(** The algebra of edges in the plane, and why the tests on a polygon give the conditions. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Spec Trusted.Delaunay Trusted.Hulls Delaunay.Means
  Hulls.Conditions.
Import ListNotations.
Local Open Scope R_scope.

Definition other (h : Z) : Z := h + 1 - 2 * (h mod 2).

Definition edge_wall (w : Z -> R * R) h c x : R :=
  orientation2d (if (h mod 2 =? 0)%Z then [x; w (other h); c] else [w (other h); x; c]).

Local Ltac numbers := unfold other in *; Z.div_mod_to_equations; lia.

Lemma edge_walls w t c x :
  edge_wall w (2 * t) c x = orientation2d [x; w (2 * t + 1)%Z; c] /\
  edge_wall w (2 * t + 1) c x = orientation2d [w (2 * t)%Z; x; c].
Proof.
  unfold edge_wall. replace (other (2 * t)) with (2 * t + 1)%Z by numbers.
  replace (other (2 * t + 1)) with (2 * t)%Z by numbers.
  replace ((2 * t) mod 2)%Z with 0%Z by numbers.
  now replace ((2 * t + 1) mod 2)%Z with 1%Z by numbers.
Qed.

Lemma ends_of_edge h : let t := (h / 2)%Z in (h = 2 * t \/ h = 2 * t + 1)%Z.
Proof. cbv zeta. numbers. Qed.

Local Ltac expand w :=
  cbn [map total fold_right];
  repeat match goal with |- context [w ?h] => generalize (w h); intro end;
  repeat match goal with p : (R * R)%type |- _ => destruct p end;
  unfold depth2d; cbn; unfold orient2d, det2.

Lemma affine2d (g : R * R -> R) :
  (forall x y, g (x, y) = g (0, 0) + x * (g (1, 0) - g (0, 0)) + y * (g (0, 1) - g (0, 0))) ->
  affine axes2d g.
Proof.
  intros Hg. exists (g (0, 0)), ((g (1, 0) - g (0, 0)) / 2, (g (0, 1) - g (0, 0)) / 2).
  intros [x y]. rewrite Hg. cbn. field.
Qed.

#[refine] Global Instance polygon : surface (R * R) := {|
  directions := axes2d; depth := depth2d; width := 2; corners_of t := [2 * t; 2 * t + 1]%Z;
  wall := edge_wall; assemble value := (value fst, value snd) |}.
Proof.
  - (* width_positive *) reflexivity.
  - (* in_corners_of *) intros h t. cbn [In]. numbers.
  - (* assemble_axis *) now intros value axis [<-|[<-|[]]].
  - (* same_point *) intros x y Hsame. apply injective_projections; apply Hsame; cbn; auto.
  - (* depth_affine *) intros w t. apply affine2d. intros x y. expand w. ring.
  - (* depth_corner *)
    intros w h. generalize (ends_of_edge h). generalize (h / 2)%Z.
    intros t [-> | ->]; expand w; ring.
  - (* wall_affine *)
    intros w h c. apply affine2d. intros x y. unfold edge_wall. destruct (_ =? _)%Z; expand w; ring.
  - (* wall_center *) intros w h c. unfold edge_wall. destruct (_ =? _)%Z; expand w; ring.
  - (* wall_own *)
    intros w h c. generalize (ends_of_edge h). generalize (h / 2)%Z.
    intros t [-> | ->]; apply edge_walls.
  - (* wall_other *)
    intros w h k c Hsame Hother. replace k with (other h) by numbers.
    unfold edge_wall. destruct (_ =? _)%Z; expand w; ring.
  - (* barycentric *)
    intros w t c x g Hg. cbn [total fold_right]. destruct (edge_walls w t c x) as [-> ->].
    destruct Hg as [<-|[<-|[<-|[]]]]; expand w; ring.
Defined.

Section Tests.
Variables (count : Z) (w : Z -> R * R) (mate : Z -> Z).

Record turns_left (h : Z) : Prop := {
  ends_paired : mate (mate h) = h;
  ends_opposite : (h mod 2 <> mate h mod 2)%Z;
  end_shared : w (other h) = w (other (mate h));
  turn_strict : 0 < depth (facet_at w (h / 2)) (w (mate h));
  first_edge_supports : 0 <= depth (facet_at w 0) (w h) }.

Lemma turn_holds h : turns_left h -> corner_holds w mate h.
Proof.
  intros [Hmutual Hparity Hshared Hturn Hfirst]. split; auto using Rlt_le; cbn [wall width polygon].
  - intros c x. unfold edge_wall. rewrite Hshared.
    destruct (Z.eqb_spec (h mod 2) 0), (Z.eqb_spec (mate h mod 2) 0); try numbers; expand w; ring.
  - intros k Hsame Hother. exists (other (mate h)). replace k with (other h) by numbers.
    repeat split; [numbers | numbers | auto].
Qed.

Lemma turn_sharp h : (0 <= mate (other h) < 2 * count)%Z ->
  turns_left (other h) -> turns_left (mate (other h)) -> sharp count w h.
Proof.
  intros Hrange [Hmutual _ Hshared _ _] [_ _ _ Hturn _] weight Hplanes k Hsame Hother.
  cbn [width polygon] in *. replace k with (other h) by numbers. rewrite Hmutual in Hturn.
  set (m := mate (other h)) in *. replace (other (other h)) with h in Hshared by numbers.
  assert (Hthrough : depth (facet_at w (m / 2)) (w h) = 0).
  { rewrite Hshared. replace (m / 2)%Z with (other m / 2)%Z by numbers.
    exact (depth_corner w _). }
  specialize (Hplanes (m / 2)%Z ltac:(numbers) Hthrough).
  assert (Hsum : forall f, total f (corners_of (h / 2)) = f h + f (other h)).
  { intros f. cbn [corners_of polygon total fold_right]. destruct (ends_of_edge h) as [Hh|Hh].
    - replace (2 * (h / 2) + 1)%Z with (other h) by numbers. rewrite <- Hh. ring.
    - rewrite <- Hh. replace (2 * (h / 2))%Z with (other h) by numbers. ring. }
  rewrite Hsum, Hthrough in Hplanes. clear - Hplanes Hturn. nra.
Qed.

Definition edge_holds inner (t : Z) : Prop :=
  favors (depth (facet_at w t)) (inner :: facet_at w 0) /\
  (t <> 0%Z -> favors (depth (facet_at w t)) (facet_at w 0)).

Lemma polygon_convex points inner : (0 < count)%Z -> In inner points ->
  (forall h, (0 <= h < 2 * count)%Z -> In (w h) points /\ (0 <= mate h < 2 * count)%Z) ->
  (forall t, (0 <= t < count)%Z -> edge_holds inner t) ->
  (forall h, (0 <= h < 2 * count)%Z -> turns_left h) ->
  (forall p, In p points -> exists t, (0 <= t < count)%Z /\ encloses w t p) ->
  convex_surface count w mate points inner.
Proof.
  intros Hsome Hinner Hranges Hedges Hturns Hpoints. split; trivial; cbn [width polygon].
  - apply Hranges.
  - apply Hranges.
  - intros t [Hcenter Hmiddle]%Hedges. split; [exact Hcenter|]. intros Hlater.
    exists (depth (facet_at w t)). split; [apply depth_affine|split; [auto|]].
    apply Forall_map, Forall_forall. intros h <-%in_corners_of. right. exact (depth_corner w h).
  - auto using turn_holds.
  - intros h Hh. exists h. do 2 (split; [trivial|]).
    assert (Hother : (0 <= other h < 2 * count)%Z) by numbers.
    pose proof (proj2 (Hranges _ Hother)). apply turn_sharp; auto.
Qed.
End Tests.
