(** Give each site of a fan a height, and interpolate linearly in each cell. If the result is convex
    across each facet, then no cell's plane rises above it anywhere. *)

From Coq Require Import List ZArith Reals Lra.
From Plumbline.Theory.Delaunay Require Import Linear Fan Cover.
Local Open Scope R_scope.

Section Heights.
Context {V : vectors} {F : fan}.
Variable height : site -> R.

Definition interpolates (t : Z) (f : vector -> R) : Prop :=
  linear f /\ forall k, In k facets -> cell k = t -> f (apex k) = height (site_of k).

Lemma interpolation_exists t : exists f, interpolates t f.
Proof.
  enough (Hsome : forall l, exists f, linear f /\
    forall k, In k l -> In k facets -> cell k = t -> f (apex k) = height (site_of k)).
  { destruct (Hsome facets) as (f & Hlinear & Hf). exists f. split; auto. }
  induction l as [|h l (f & Hlinear & Hf)].
  { exists (fun _ => 0). split; [exact linear_zero|intros k []]. }
  destruct (Z.eq_dec (cell h) t) as [Hcell|Hcell].
  - exists (fun x => f x + (height (site_of h) - f (apex h)) / form h (apex h) * form h x).
    split; [apply linear_plus, linear_scale, form_linear; exact Hlinear|].
    intros k Hl Hk Hsame. destruct (Z.eq_dec k h) as [->|Hother].
    + field. now apply Rgt_not_eq, form_own.
    + destruct Hl as [|Hl]; [congruence|]. rewrite (form_other h k), (Hf k); try congruence. ring.
  - exists f. split; [exact Hlinear|]. intros k [->|Hl]; [contradiction|auto].
Qed.

Lemma interpolation_unique t f g x :
  is_cell t -> interpolates t f -> interpolates t g -> f x <= g x.
Proof.
  intros (h & Hh & <-) [Hf Hfits] [Hg Hfits']. enough (0 <= g x - f x) by lra.
  apply (corners_span h (fun z => g z - f z)); auto using linear_minus.
  intros k Hk Hcell. rewrite Hfits, Hfits' by assumption. lra.
Qed.

(** The far corner of the cell across h is not below the plane of h's cell. *)
Definition bends_up (h : Z) : Prop :=
  exists f, interpolates (cell h) f /\ f (apex (twin h)) <= height (site_of (twin h)).

(** The two planes differ by a multiple of the facet's form. *)
Lemma planes_cross h f g a x : In h facets -> bends_up h ->
  interpolates (cell h) f -> interpolates (cell (twin h)) g ->
  a * form h x <= 0 -> 0 <= a * (g x - f x).
Proof.
  intros Hh (f' & Hf' & Hbends) Hf [Hlinear Hfits] Hside.
  pose proof (interpolation_unique _ f f' (apex (twin h)) (cell_is_cell h Hh) Hf Hf') as Hsame.
  destruct Hf as [Hlinear' Hfits'].
  apply (corners_span (twin h) (fun z => a * (g z - f z)));
    auto using twin_in, linear_scale, linear_minus.
  intros k Hk Hcell. rewrite Hfits by assumption. destruct (Z.eq_dec k (twin h)) as [->|Hother].
  - rewrite form_twin by exact Hh. nra.
  - destruct (twin_shares (twin h) k) as (j & Hj & Hcellj & _ & <-); auto using twin_in.
    rewrite twin_twin in Hcellj by exact Hh. rewrite Hfits' by assumption. lra.
Qed.

Lemma rises_across h f g x : In h facets -> bends_up h \/ bends_up (twin h) ->
  interpolates (cell h) f -> interpolates (cell (twin h)) g -> form h x <= 0 -> f x <= g x.
Proof.
  intros Hh [Hbends|Hbends] Hf Hg Hside.
  - enough (0 <= 1 * (g x - f x)) by lra. apply (planes_cross h); trivial. lra.
  - enough (0 <= -1 * (f x - g x)) by lra.
    apply (planes_cross (twin h)); rewrite ?twin_twin, ?form_twin; auto using twin_in. lra.
Qed.

(** Only the facets that lie between a region of cells and u need to bend. *)
Lemma convex (region : Z -> Prop) t u f g x : covers_once -> is_cell t -> is_cell u -> region t ->
  (forall h, In h facets -> region (cell h) -> hides h u ->
     region (cell (twin h)) /\ (bends_up h \/ bends_up (twin h))) ->
  interpolates t f -> interpolates u g -> inside u x -> f x <= g x.
Proof.
  intros Honce Ht Hu Hregion Hlocal Hf Hg Hx.
  destruct (reach Honce (fun v => region v /\ exists f', interpolates v f' /\ f x <= f' x) t u x)
    as (_ & f' & Hf' & Hbelow); trivial.
  - intros h Hh (Hin & f' & Hf' & Hbelow) Hside Hhides.
    destruct (Hlocal h Hh Hin Hhides) as [Hin' Hbends].
    destruct (interpolation_exists (cell (twin h))) as (g' & Hg').
    split; [exact Hin'|]. exists g'. split; [exact Hg'|].
    apply (Rle_trans _ _ _ Hbelow), (rises_across h); assumption.
  - split; [exact Hregion|]. exists f. auto with real.
  - apply (Rle_trans _ _ _ Hbelow), (interpolation_unique u); assumption.
Qed.

End Heights.
