(** The simplices fill the convex hull. With height 1 at the ghost vertex and 0 at every point, the
    fan is convex, which puts every simplex behind every facet of the boundary. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Means Algebra Fan Cover Heights Mesh Cones Simplices.
Local Open Scope R_scope.

Section Hull.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.
Local Notation n := (arity S).

Definition is_ghost (t : Z) : Prop := (simplices <= t < cells)%Z.

(** The facet of a ghost that has only points for vertices. *)
Definition base (t : Z) : Z := (n * t)%Z.

Lemma cell_of_base t : cell (base t) = t.
Proof. apply cell_of_first. Qed.

Lemma base_in t : is_ghost t -> In (base t) facets.
Proof.
  unfold is_ghost. pose proof counts. intros Ht. apply in_all_corners.
  unfold base. rewrite cell_of_first. lia.
Qed.

Lemma base_site t : is_ghost t -> site_of (base t) = None.
Proof. apply label_ghost. Qed.

Lemma simplex_or_ghost h : In h facets -> is_simplex (cell h) \/ is_ghost (cell h).
Proof. intros Hh%in_all_corners. unfold is_simplex, is_ghost. cbn. lia. Qed.

Lemma corner_cases h : In h facets ->
  site_of h = Some (corner h) /\ (is_simplex (cell h) \/ h <> base (cell h)) \/
  site_of h = None /\ is_ghost (cell h) /\ h = base (cell h).
Proof.
  intros Hh. destruct (simplex_or_ghost h Hh) as [Hsimplex|Hghost].
  { left. split; [now apply (simplex_site (cell h))|now left]. }
  destruct (Z.eq_dec h (base (cell h))) as [Hbase|Hother].
  - right. split; [|now split]. rewrite Hbase. now apply base_site.
  - left. split; [|now right]. apply label_finite. split; [now apply in_all_corners|now right].
Qed.

(** A facet with the ghost vertex on it. *)
Definition is_wall (h : Z) : Prop := is_ghost (cell h) /\ h <> base (cell h).

Lemma wall_twin h : In h facets -> is_wall h -> is_wall (twin h).
Proof.
  intros Hh [Hghost Hother].
  destruct (twin_shares h (base (cell h))) as (k & Hk & Hcell & Hk_twin & Hsite);
    auto using cell_of_base.
  rewrite base_site in Hsite by exact Hghost.
  unfold is_wall. rewrite <- Hcell.
  destruct (corner_cases k Hk) as [[Hsome _]|(_ & Hghost' & <-)]; [|auto].
  rewrite Hsome in Hsite. discriminate.
Qed.

Lemma base_twin t : is_ghost t -> is_simplex (cell (twin (base t))).
Proof.
  intros Ht. pose proof (base_in t Ht) as Hh. set (m := twin (base t)).
  assert (Hm : In m facets) by now apply twin_in.
  destruct (simplex_or_ghost m Hm) as [|Hghost]; [assumption|exfalso].
  destruct (Z.eq_dec m (base (cell m))) as [Hbase|Hother].
  - assert (Hone : form (base t) probe < 0) by now apply probe_behind_ghost.
    assert (Htwo : form m probe < 0) by (rewrite Hbase; now apply probe_behind_ghost).
    unfold m in Htwo. rewrite form_twin in Htwo by exact Hh. lra.
  - destruct (wall_twin m Hm (conj Hghost Hother)) as [_ Hwall]. apply Hwall.
    unfold m. now rewrite twin_twin, cell_of_base.
Qed.

Definition ghost_height (l : site) : R := match l with Some _ => 0 | None => 1 end.

Lemma simplex_flat t : is_simplex t -> interpolates ghost_height t (fun _ => 0).
Proof. intros Ht. split; [exact linear_zero|]. intros k _ Hcell. now rewrite (simplex_site t). Qed.

Lemma ghost_slopes t : is_ghost t ->
  exists a, 0 < a /\ interpolates ghost_height t (fun x => a * form (base t) x).
Proof.
  intros Ht. pose proof (form_own _ (base_in t Ht)) as Hown.
  exists (/ form (base t) (apex (base t))). split; [now apply Rinv_0_lt_compat|].
  split; [apply linear_scale, form_linear|]. intros k Hk Hcell.
  destruct (Z.eq_dec k (base t)) as [->|Hother].
  - rewrite Rinv_l by lra. now rewrite base_site.
  - rewrite (form_other (base t) k) by (rewrite ?cell_of_base; assumption).
    destruct (corner_cases k Hk) as [[-> _]|(_ & _ & Hbase)]; [apply Rmult_0_r|congruence].
Qed.

Lemma simplex_bends h : is_simplex (cell h) -> bends_up ghost_height h.
Proof.
  intros Hh. exists (fun _ => 0). split; [now apply simplex_flat|].
  destruct (site_of (twin h)); cbn; lra.
Qed.

Lemma wall_bends h : In h facets -> is_wall h -> (h < twin h)%Z -> bends_up ghost_height h.
Proof.
  intros Hh Hwall Hlower. destruct (wall_twin h Hh Hwall) as [_ Hother'], Hwall as [Hghost Hother].
  destruct (ghost_slopes _ Hghost) as (a & Ha & Hslopes). eexists. split; [exact Hslopes|].
  destruct (corner_cases _ (twin_in h Hh)) as [[-> _]|(_ & _ & Hbase)]; [|contradiction].
  enough (Hside : cone_form (n * (h / n)) (lift (corner (mate h))) <= 0) by (cbn; unfold base; nra).
  apply in_all_corners in Hh.
  rewrite cone_form_finite, <- side_facet_form by (rewrite cell_of_first; lia).
  apply passed; [|now apply not_first|exact Hlower].
  pose proof (below_cell h simplices). pose proof (below_cell h cells). unfold is_ghost in Hghost.
  cbn in Hghost. lia.
Qed.

Lemma all_bend h : In h facets -> bends_up ghost_height h \/ bends_up ghost_height (twin h).
Proof.
  intros Hh. destruct (simplex_or_ghost h Hh) as [Hsimplex|Hghost]; [auto using simplex_bends|].
  destruct (Z.eq_dec h (base (cell h))) as [Hbase|Hother].
  { right. rewrite Hbase. now apply simplex_bends, base_twin. }
  assert (Hwall : is_wall h) by now split.
  pose proof (twin_differs h Hh). destruct (Z.lt_ge_cases h (twin h)); [auto using wall_bends|].
  right. apply wall_bends; auto using twin_in, wall_twin. rewrite twin_twin by exact Hh. lia.
Qed.

Lemma behind_bases g t x : is_ghost g -> is_simplex t -> inside t x -> form (base g) x <= 0.
Proof.
  intros Hg Ht Hx. destruct (ghost_slopes g Hg) as (a & Ha & Hslopes).
  enough (a * form (base g) x <= 0) by nra.
  apply (convex ghost_height (fun _ => True) g t (fun x => a * form (base g) x) (fun _ => 0));
    auto using probe_covered_once, simplex_is_cell, simplex_flat, all_bend.
  rewrite <- (cell_of_base g). now apply cell_is_cell, base_in.
Qed.

(** So no walk towards a simplex leaves the simplices. *)
Lemma hiding_facet_inner h t : In h facets -> is_simplex (cell h) -> is_simplex t -> hides h t ->
  is_simplex (cell (twin h)).
Proof.
  intros Hh Hsimplex Ht (z & Hz & Hbeyond). pose proof (twin_in h Hh) as Hm.
  destruct (simplex_or_ghost _ Hm) as [|Hghost]; [assumption|exfalso].
  destruct (Z.eq_dec (twin h) (base (cell (twin h)))) as [Hbase|Hother].
  - pose proof (behind_bases _ t z Hghost Ht Hz) as Hbehind.
    rewrite <- Hbase, form_twin in Hbehind by exact Hh. lra.
  - destruct (wall_twin _ Hm (conj Hghost Hother)) as [Hghost' _].
    rewrite twin_twin in Hghost' by exact Hh. unfold is_simplex, is_ghost in *. lia.
Qed.

Lemma hull_behind_bases g x : is_ghost g -> in_hull (axes S) (map position (range points)) x ->
  form (base g) (lift x) <= 0.
Proof.
  intros Hg Hx. enough (0 <= -1 * form (base g) (lift x)) by lra.
  apply (hull_nonnegative _ _ _ _
    (linear_affine _ (linear_scale (-1) _ (form_linear (base g)))) Hx).
  intros p (t & Ht & Hp)%point_is_vertex.
  pose proof (behind_bases g t _ Hg Ht (vertex_inside t p Ht Hp)). lra.
Qed.

Lemma hull_covered x : in_hull (axes S) (map position (range points)) x ->
  exists t, is_simplex t /\ inside t (lift x).
Proof.
  intros Hx. destruct (covers 0 (lift x)) as (t & (h & Hh & Hcell) & Hinside).
  { apply is_cell_iff. pose proof counts. lia. }
  destruct (simplex_or_ghost h Hh) as [Ht|Ht]; rewrite Hcell in Ht; [eauto|].
  exists (cell (twin (base t))). split; [now apply base_twin|].
  apply inside_twin; [now apply base_in|now rewrite cell_of_base|].
  apply Rle_antisym; auto using hull_behind_bases, base_in, cell_of_base.
Qed.

End Hull.
