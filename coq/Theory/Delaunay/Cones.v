(** The cones over a mesh's cells are a fan, when the ghost vertex is placed opposite the probe. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import Local Linear Means Algebra Fan Mesh.
Import ListNotations.
Local Open Scope R_scope.

Section Cones.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.
Local Notation n := (arity S).

Definition ray (l : option point) : vector :=
  match l with Some p => lift p | None => add probe (-2) probe end.

Definition cone_form (h : Z) (x : vector) : R :=
  det (map (fun k => ray (label k)) (facet S h) ++ [x]).
Definition volume (t : Z) : R := det (map (fun k => ray (label k)) (corners S t)).

Lemma cone_form_linear h : linear (cone_form h).
Proof. apply det_linear. Qed.

Lemma cone_form_finite h x : (0 <= h / n < cells)%Z -> (h / n < simplices \/ h = n * (h / n))%Z ->
  cone_form h x = facet_form h x.
Proof.
  intros Hh Hfinite. unfold cone_form, facet_form. do 2 f_equal. apply map_ext_in.
  intros k [Hcell Hother]%in_facet. rewrite label_finite; [reflexivity|].
  unfold finite_corner. rewrite Hcell. lia.
Qed.

Lemma simplex_volume t : (0 <= t < simplices)%Z ->
  volume t = det (map (fun k => lift (corner k)) (corners S t)).
Proof.
  intros Ht. pose proof counts. unfold volume. f_equal. apply map_ext_in.
  intros k Hcell%in_corners. rewrite label_finite; [reflexivity|]. unfold finite_corner. lia.
Qed.

Lemma probe_behind_ghost t : (simplices <= t < cells)%Z -> cone_form (n * t) probe < 0.
Proof.
  intros Ht. pose proof counts. rewrite cone_form_finite by (rewrite cell_of_first; lia).
  apply probe_sides; [|now apply passed]. rewrite in_all_corners, cell_of_first. lia.
Qed.

Lemma volume_positive t : (0 <= t < cells)%Z -> 0 < volume t.
Proof.
  intros Ht. destruct (Z.lt_ge_cases t simplices) as [Hsimplex|Hghost].
  - rewrite simplex_volume, <- map_map, <- orientation_det by lia. apply passed. lia.
  - unfold volume. rewrite <- (cell_of_first t), <- det_own.
    change (0 < cone_form (n * t) (ray (label (n * t)))). rewrite label_ghost by lia.
    cbn [ray]. rewrite cone_form_linear. enough (cone_form (n * t) probe < 0) by lra.
    apply probe_behind_ghost. lia.
Qed.

Lemma cone_cramer t f x : linear f ->
  volume t * f x = total (fun h => cone_form h x * f (ray (label h))) (corners S t).
Proof. apply cramer. Qed.

Definition glued (h m : Z) : Prop :=
  (forall x, cone_form m x = - cone_form h x) /\
  (forall l, In l (map label (facet S h)) <-> In l (map label (facet S m))).

Lemma glued_to_later h : In h all_corners -> (h <= mate h)%Z -> glued h (mate h).
Proof.
  intros Hh Hlower. destruct (mate_reversed h Hh Hlower) as (ks & Hks & Hlabels). split.
  - intros x. unfold cone_form. rewrite <- (map_map label ray (facet S h)), Hlabels, map_map.
    rewrite (det_reversal _ _ _ _ Hks). ring.
  - intros l. rewrite Hlabels, !in_map_iff.
    split; intros (k & Hl & Hk%(in_reversal _ _ _ Hks)); eauto.
Qed.

Lemma glued_to_mate h : In h all_corners -> glued h (mate h).
Proof.
  intros Hh. destruct (Z.le_ge_cases h (mate h)) as [Hlower|Hhigher]; [now apply glued_to_later|].
  destruct (mate_paired h Hh) as [Hm Hback].
  destruct (glued_to_later (mate h) Hm) as [Hforms Hlabels]; rewrite Hback in *; [exact Hhigher|].
  split; [intros x; rewrite Hforms; ring|intros l; symmetry; apply Hlabels].
Qed.

#[refine] Global Instance cones : fan := {|
  facets := all_corners;
  cell h := (h / n)%Z;
  twin := mate;
  form := cone_form;
  site_of := label;
  place := ray |}.
Proof.
  - (* form_linear *) exact cone_form_linear.
  - (* form_own *)
    intros h Hh%in_all_corners. unfold cone_form.
    rewrite (det_own (fun k => ray (label k))). now apply volume_positive.
  - (* form_other *)
    intros h k Hcell Hother. now apply (det_repeated (fun k => ray (label k))), in_facet.
  - (* corners_span *)
    intros h f x Hh%in_all_corners Hf Hterms. pose proof (volume_positive _ Hh).
    enough (0 <= volume (h / n) * f x) by nra. rewrite cone_cramer by exact Hf.
    apply total_nonnegative. intros k Hcell%in_corners. apply Hterms; [|exact Hcell].
    apply in_all_corners. lia.
  - (* twin_in *) apply mate_paired.
  - (* twin_twin *) apply mate_paired.
  - (* form_twin *) intros h x Hh. now apply glued_to_mate.
  - (* twin_shares *)
    intros h k Hh Hcell Hother.
    assert (Hk : In (label k) (map label (facet S h))) by now apply in_map, in_facet.
    apply (glued_to_mate h Hh), in_map_iff in Hk as (k' & Hlabel & [Hcell' Hother']%in_facet).
    exists k'. repeat split; trivial. rewrite in_all_corners, Hcell', <- in_all_corners.
    now apply mate_paired.
Defined.

Lemma is_cell_iff t : is_cell t <-> (0 <= t < cells)%Z.
Proof.
  split; [now intros (h & Hh%in_all_corners & <-)|].
  intros Ht. exists (n * t)%Z. cbn. now rewrite in_all_corners, cell_of_first.
Qed.

End Cones.
