(** The algebra of triangles in space, and why the tests on a polyhedron give the conditions. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Spec Trusted.Delaunay Trusted.Hulls Delaunay.Means
  Hulls.Conditions.
From Plumbline Require Import Delaunay.Local Checker.Corners.
Import ListNotations.
Local Open Scope R_scope.

Local Notation point := (R * R * R)%type.

Definition triangle_wall (w : Z -> point) h c x : R :=
  orientation3d [c; w (next h); w (previous h); x].

Local Ltac coordinates :=
  repeat match goal with p : point |- _ => destruct p as [[? ?] ?] end;
  unfold depth3d; cbn; unfold orient3d, det3, det2.

Local Ltac expand w :=
  cbn [map total fold_right];
  repeat match goal with |- context [w ?h] => generalize (w h); intro end; coordinates.

(** Goes through the three places of h in its triangle. *)
Local Ltac each_corner h :=
  let t := fresh "t" in
  generalize (corner_cases3 h); generalize (h / 3)%Z; intros t;
  destruct (round_triangle t) as (?N & ?N & ?N & ?N & ?N & ?N);
  intros [-> |[-> | ->]];
  repeat match goal with N : next _ = _ |- _ => rewrite ?N; clear N
                       | N : previous _ = _ |- _ => rewrite ?N; clear N end.

Lemma affine3d (g : point -> R) : let o := g (0, 0, 0) in
  (forall x y z,
     g (x, y, z) = o + x * (g (1, 0, 0) - o) + y * (g (0, 1, 0) - o) + z * (g (0, 0, 1) - o)) ->
  affine axes3d g.
Proof.
  intros o Hg. exists o, ((g (1, 0, 0) - o) / 2, (g (0, 1, 0) - o) / 2, (g (0, 0, 1) - o) / 2).
  intros [[x y] z]. rewrite Hg. cbn. field.
Qed.

Lemma orientation_affine p q r : affine axes3d (fun x => orientation3d [p; q; r; x]).
Proof. apply affine3d. intros x y z. coordinates. ring. Qed.

Lemma depth_swapped p q r x : depth3d [p; q; r] x = orientation3d [p; r; q; x].
Proof. coordinates. ring. Qed.

#[refine] Global Instance polyhedron : surface point := {|
  directions := axes3d; depth := depth3d; width := 3;
  corners_of t := [3 * t; 3 * t + 1; 3 * t + 2]%Z; wall := triangle_wall;
  assemble value := (value (fun p => fst (fst p)), value (fun p => snd (fst p)), value snd) |}.
Proof.
  - (* width_positive *) reflexivity.
  - (* in_corners_of *) intros h t. cbn [In]. Z.div_mod_to_equations. lia.
  - (* assemble_axis *) now intros value axis [<-|[<-|[<-|[]]]].
  - (* same_point *)
    intros x y Hsame. repeat apply injective_projections;
      [apply (Hsame (fun p => fst (fst p))) | apply (Hsame (fun p => snd (fst p))) | apply Hsame];
      cbn; auto.
  - (* depth_affine *) intros w t. apply affine3d. intros x y z. expand w. ring.
  - (* depth_corner *) intros w h. each_corner h; expand w; ring.
  - (* wall_affine *) intros w h c. apply orientation_affine.
  - (* wall_center *) intros w h c. unfold triangle_wall. expand w. ring.
  - (* wall_own *) intros w h c. unfold triangle_wall. each_corner h; expand w; ring.
  - (* wall_other *)
    intros w h k c Hsame Hother. unfold triangle_wall.
    destruct (other_corner h k Hsame Hother) as [-> | ->]; expand w; ring.
  - (* barycentric *)
    intros w t c x g Hg. cbn [total fold_right]. unfold triangle_wall.
    destruct (round_triangle t) as (-> & -> & -> & -> & -> & ->).
    destruct Hg as [<-|[<-|[<-|[<-|[]]]]]; expand w; ring.
Defined.

Section Tests.
Variables (count : Z) (w : Z -> point) (mate : Z -> Z).

Lemma edge_holds h : mate (mate h) = h ->
  w (next h) = w (previous (mate h)) -> w (previous h) = w (next (mate h)) ->
  0 <= depth (facet_at w (h / 3)) (w (mate h)) -> 0 <= depth (facet_at w 0) (w h) ->
  corner_holds w mate h.
Proof.
  intros Hmutual Hnext Hprevious Hbends Hfirst. split; trivial; cbn [wall width polyhedron].
  - intros c x. unfold triangle_wall. rewrite Hnext, Hprevious. expand w. ring.
  - intros k Hsame Hother. destruct (same_cell (mate h)), (corners_differ (mate h)) as (? & ? & _).
    destruct (other_corner h k Hsame Hother) as [-> | ->]; eauto.
Qed.

Lemma through_corner h p : w h = p -> depth (facet_at w (h / 3)) p = 0.
Proof. intros <-. exact (depth_corner w h). Qed.

(** The plane across the crease leaves only the line of that, and the plane of k only its end. *)
Lemma crease_sharp h k : (0 <= k < 3 * count)%Z -> (0 <= mate (previous h) < 3 * count)%Z ->
  corner_holds w mate (previous h) -> w k = w h ->
  0 < depth (facet_at w (mate (previous h) / 3)) (w (previous h)) ->
  0 < depth (facet_at w (k / 3)) (w (next h)) -> sharp count w h.
Proof.
  intros Hk Hm Hedge Hsame Hcrease Hcuts weight Hplanes. cbn [width polyhedron] in *.
  assert (Hsum : forall f, total f (corners_of (h / 3)) = f h + f (next h) + f (previous h)).
  { intros f. cbn [corners_of polyhedron total fold_right]. clear. each_corner h; ring. }
  destruct (same_cell h) as [Hnext Hprevious], (corners_differ h) as (? & ? & ?).
  assert (Hacross : forall j, j = h \/ j = next h ->
    depth (facet_at w (mate (previous h) / 3)) (w j) = 0).
  { intros j Hj. destruct (ridge_shared _ _ _ Hedge j) as (i & Hi & _ & Hpoint);
      cbn [width polyhedron] in *; try (destruct Hj; congruence).
    rewrite <- Hi. now apply through_corner. }
  assert (Hlast : weight (previous h) = 0).
  { specialize (Hplanes (mate (previous h) / 3)%Z ltac:(clear - Hm; Z.div_mod_to_equations; lia)).
    rewrite Hsum, (Hacross h), (Hacross (next h)) in Hplanes by auto.
    specialize (Hplanes eq_refl). clear - Hplanes Hcrease. nra. }
  specialize (Hplanes (k / 3)%Z ltac:(clear - Hk; Z.div_mod_to_equations; lia)).
  rewrite Hsum, Hlast, (through_corner k (w h) Hsame) in Hplanes. specialize (Hplanes eq_refl).
  intros j Hcell Hother. destruct (other_corner h j Hcell Hother) as [-> | ->]; [|exact Hlast].
  clear - Hplanes Hcuts. nra.
Qed.
End Tests.
