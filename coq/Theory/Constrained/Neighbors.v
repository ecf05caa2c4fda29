(** Triangles that share two vertices are mates, and a facet without a mate is on the hull. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Grid.Spec Overlay.Rays.
From Plumbline Require Import Trusted.Delaunay Checker.Corners Constrained.Chains.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Algebra Fan Cover Mesh Cones Simplices Hull Plane.
Import ListNotations.
Local Open Scope R_scope.

Section Mesh.
#[local] Existing Instances vectors3 plane_algebra.
Context {M : mesh plane} {P : probed plane}.
Local Notation corner := (@at_corner (R * R) (@position _ plane M) (@vertex _ plane M)).

Lemma own_facet h : is_simplex (cell h) -> In h facets.
Proof. intros Ht. now apply (simplex_corner (cell h)). Qed.

Lemma corners_distinct h k : is_simplex (cell h) -> cell k = cell h -> corner k = corner h -> k = h.
Proof.
  intros Ht Hcell Hsame. destruct (Z.eq_dec k h) as [|Hother]; [assumption|exfalso].
  generalize (form_own h (own_facet h Ht)) (form_other h k Hcell Hother).
  rewrite (simplex_apex _ h Ht), (simplex_apex _ k Ht), Hsame by auto. lra.
Qed.

(** The facet h of a simplex joins a and b. *)
Definition joins (h : Z) (a b : point2) : Prop := is_simplex (cell h) /\
  (corner (next h) = a /\ corner (previous h) = b \/ corner (next h) = b /\
    corner (previous h) = a).

Lemma joins_vertices h a b : joins h a b ->
  a <> b /\ In a (vertices (cell h)) /\ In b (vertices (cell h)).
Proof.
  intros [Ht Hends]. destruct (same_cell h) as [Hn Hp], (corners_differ h) as (_ & _ & Hdiffer).
  assert (Hapart : corner (next h) <> corner (previous h)).
  { intros Hsame. apply Hdiffer, corners_distinct; cbn in *; congruence. }
  rewrite !in_vertices. destruct Hends as [[<- <-]|[<- <-]]; eauto 7.
Qed.

Lemma joining t a b : is_simplex t -> a <> b -> In a (vertices t) -> In b (vertices t) ->
  exists h, cell h = t /\ joins h a b.
Proof.
  intros Ht Hapart Ha Hb. destruct (round_triangle t) as (N0 & P0 & N1 & P1 & N2 & P2).
  assert (Hcell : forall h, In h (corners plane t) -> cell h = t) by (intros h; apply in_corners).
  enough (Hsome : Exists (fun h => corner (next h) = a /\ corner (previous h) = b \/
    corner (next h) = b /\ corner (previous h) = a) (corners plane t)).
  { apply Exists_exists in Hsome as (h & Hh%Hcell & Hends). exists h. unfold joins.
    now rewrite Hh. }
  cbn [corners plane]. rewrite !Exists_cons, N0, P0, N1, P1, N2, P2.
  destruct Ha as [<-|[<-|[<-|[]]]], Hb as [<-|[<-|[<-|[]]]]; tauto.
Qed.

(** Near the middle of a facet, only its form decides. *)
Lemma middle_of_facet h a b j : In h facets -> cell j = cell h -> j <> h ->
  (exists k, cell k = cell h /\ k <> h /\ apex k = a) ->
  (exists k, cell k = cell h /\ k <> h /\ apex k = b) -> apex j = a \/ apex j = b ->
  0 < form j (add a 1 b) /\ form h (add a 1 b) = 0.
Proof.
  intros Hh Hcell Hother (k & Hk & Hkh & <-) (l & Hl & Hlh & <-) Hj.
  assert (Hin : In j facets) by (apply in_all_corners; apply in_all_corners in Hh; cbn in *; lia).
  rewrite !form_linear, (form_other h k), (form_other h l) by assumption. split; [|lra].
  generalize (form_own j Hin) (apex_inside k j Hin ltac:(congruence))
    (apex_inside l j Hin ltac:(congruence)). destruct Hj as [<- | <-]; lra.
Qed.

(** The facet, of a simplex or a ghost, has these two vectors for its ends. *)
Definition spans (h : Z) (a b : vector) : Prop := In h facets /\
  forall x, x = a \/ x = b <-> exists k, cell k = cell h /\ k <> h /\ apex k = x.

Lemma joins_spans h a b : joins h a b -> spans h (lift a) (lift b).
Proof.
  intros [Ht Hends]. split; [now apply own_facet|].
  destruct (same_cell h) as [Hn Hp], (corners_differ h) as (Hnh & Hph & _).
  pose proof (simplex_apex _ _ Ht Hn) as Han. pose proof (simplex_apex _ _ Ht Hp) as Hap.
  intros x. split.
  - destruct Hends as [[<- <-]|[<- <-]]; intros [-> | ->];
      solve [now exists (next h)|now exists (previous h)].
  - intros (k & Hcell & Hother & <-).
    destruct (other_corner h k Hcell Hother) as [-> | ->], Hends as [[<- <-]|[<- <-]]; auto.
Qed.

Lemma twin_spans h a b : spans h a b -> spans (twin h) a b.
Proof.
  intros [Hh Hends]. split; [now apply twin_in|]. intros x. rewrite Hends.
  split; intros (k & Hcell & Hother & <-).
  - destruct (twin_shares h k Hh Hcell Hother) as (j & _ & Hj & Hj' & <-). eauto.
  - destruct (twin_shares _ k (twin_in h Hh) Hcell Hother) as (j & _ & Hj & Hj' & <-).
    rewrite twin_twin in * by exact Hh. eauto.
Qed.

Lemma same_side h k a b : spans h a b -> spans k a b -> 0 < form h (apex k) -> k = h.
Proof.
  intros Hh Hk Hside. destruct (nudge (map form facets) (add a 1 b) (apex k)) as (e & He & Hsmall).
  assert (Hinterior : forall i, spans i a b -> 0 < form i (apex k) ->
    interior (cell i) (add (add a 1 b) e (apex k))).
  { intros i [Hi Hends] Hpositive j Hj Hcell. rewrite form_linear.
    assert (Ha := proj1 (Hends a) (or_introl eq_refl)).
    assert (Hb := proj1 (Hends b) (or_intror eq_refl)). destruct (Z.eq_dec j i) as [->|Hother].
    - pose proof Ha as (l & Hl & Hli & Hla).
      rewrite (proj2 (middle_of_facet i a b l Hi Hl Hli Ha Hb (or_introl Hla))). nra.
    - apply (Hsmall _ (in_map form _ _ Hj)), (middle_of_facet i); trivial. apply Hends. eauto. }
  assert (Hcell : cell k = cell h).
  { apply (interior_unique probe_covered_once _ _ (add (add a 1 b) e (apex k)));
      auto using form_own, cell_is_cell, (proj1 Hh), (proj1 Hk). }
  destruct (Z.eq_dec k h) as [|Hother]; [assumption|]. rewrite form_other in Hside by assumption.
  lra.
Qed.

Lemma one_edge h k a b : joins h a b -> joins k a b -> k = h \/ k = twin h.
Proof.
  intros Hh Hk. pose proof (joins_spans _ _ _ Hh) as Hspans.
  pose proof (joins_spans _ _ _ Hk) as Hks.
  assert (Hoff : form h (apex k) <> 0).
  { generalize (form_own k (proj1 Hks)). destruct Hh as [Ht Hh], Hk as [Hu Hk].
    rewrite (simplex_apex _ k Hu eq_refl), !form_side by assumption.
    destruct Hh as [[-> ->]|[-> ->]], Hk as [[-> ->]|[-> ->]]; rewrite ?(side_swap a b); lra. }
  destruct (Rdichotomy _ _ Hoff); [right|left]; apply (same_side _ _ (lift a) (lift b));
    auto using twin_spans. rewrite form_twin by apply Hspans. lra.
Qed.

Lemma twin_joins h a b : joins h a b -> is_simplex (cell (twin h)) ->
  In a (vertices (cell (twin h))) /\ In b (vertices (cell (twin h))).
Proof.
  intros [Ht Hends] Hu. destruct (same_cell h) as [Hn Hp], (corners_differ h) as (Hnh & Hph & _).
  assert (Hshared : forall k, cell k = cell h -> k <> h ->
    In (corner k) (vertices (cell (twin h)))).
  { intros k Hcell Hother.
    destruct (twin_shares h k (own_facet h Ht) Hcell Hother) as (j & _ & Hj & _ & Hsite).
    rewrite (simplex_site _ j Hu), (simplex_site _ k Ht) in Hsite by assumption.
    apply in_vertices. exists j. split; congruence. }
  destruct Hends as [[<- <-]|[<- <-]]; auto.
Qed.

Lemma twin_is_another h : is_simplex (cell h) -> is_simplex (cell (twin h)) ->
  vertices (cell (twin h)) <> vertices (cell h).
Proof.
  intros Ht Hu Hsame. pose proof (own_facet h Ht) as Hh.
  assert (Hin : In (corner (twin h)) (vertices (cell h)))
    by (rewrite <- Hsame; apply in_vertices; eauto).
  generalize (vertex_inside _ _ Ht Hin h Hh eq_refl) (form_own _ (twin_in h Hh)).
  rewrite form_twin, (simplex_apex _ _ Hu eq_refl) by exact Hh. lra.
Qed.

Lemma beyond_hull h c : is_simplex (cell h) -> ~ is_simplex (cell (twin h)) ->
  form h (lift c) < 0 -> ~ in_hull axes2d (map position (range points)) c.
Proof.
  intros Ht Houter Hbeyond (u & Hu & Hinside)%(hull_covered (S := plane)).
  apply Houter, (hiding_facet_inner h u); auto using own_facet. now exists (lift c).
Qed.

End Mesh.
