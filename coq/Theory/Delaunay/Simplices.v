(** A point is in a simplex of the mesh when its lift is in the simplex's cone. Only the first cone
    holds the probe. *)

From Coq Require Import List ZArith Reals Lra Lia Classical_Prop.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import
  Local Finite Linear Means Algebra Fan Cover Mesh Cones.
Local Open Scope R_scope.

Section Simplices.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.
Local Notation n := (arity S).

Definition is_simplex (t : Z) : Prop := (0 <= t < simplices)%Z.
Definition vertices (t : Z) : list point := map corner (corners S t).

Lemma simplex_is_cell t : is_simplex t -> is_cell t.
Proof. unfold is_simplex. rewrite is_cell_iff. pose proof counts. lia. Qed.

Lemma simplex_corner t h : is_simplex t -> cell h = t -> In h facets /\ finite_corner h.
Proof.
  unfold is_simplex, finite_corner. cbn. rewrite in_all_corners. pose proof counts. lia.
Qed.

Lemma simplex_site t h : is_simplex t -> cell h = t -> site_of h = Some (corner h).
Proof. intros Ht Hcell. now apply label_finite, (simplex_corner t). Qed.

Lemma simplex_apex t h : is_simplex t -> cell h = t -> apex h = lift (corner h).
Proof. intros Ht Hcell. now rewrite (simplex_site t). Qed.

Lemma simplex_form t h x : is_simplex t -> cell h = t -> form h x = facet_form h x.
Proof. unfold is_simplex. cbn. pose proof counts. intros. apply cone_form_finite; lia. Qed.

Lemma in_vertices t p : In p (vertices t) <-> exists h, corner h = p /\ cell h = t.
Proof.
  unfold vertices. rewrite in_map_iff. split; intros (h & Hp & Hcell%in_corners); eauto.
Qed.

Lemma vertex_inside t p : is_simplex t -> In p (vertices t) -> inside t (lift p).
Proof.
  intros Ht (h & <- & Hcell)%in_vertices. rewrite <- (simplex_apex t), <- Hcell by assumption.
  apply apex_inside.
Qed.

Lemma point_is_vertex p : In p (map position (range points)) ->
  exists t, is_simplex t /\ In p (vertices t).
Proof.
  intros (i & <- & Hi%in_range)%in_map_iff.
  destruct (point_has_corner _ _ _ _ _ _ _ passed i Hi) as (h & Hh%in_cells & Hsame).
  exists (cell h). split; [exact Hh|]. apply in_vertices. eauto.
Qed.

Lemma hull_inside t x : is_simplex t -> in_hull (axes S) (vertices t) x -> inside t (lift x).
Proof.
  intros Ht Hx h Hh Hcell.
  apply (hull_nonnegative _ _ _ _ (linear_affine _ (form_linear h)) Hx).
  intros p Hp. now apply (vertex_inside t).
Qed.

Lemma interior_lift t x :
  is_simplex t -> in_interior (axes S) (vertices t) x -> interior t (lift x).
Proof.
  intros Ht Hx h Hh Hcell.
  apply (interior_positive _ _ _ _ (corner h) (linear_affine _ (form_linear h)) Hx).
  - intros p Hp. now apply (vertex_inside t).
  - apply in_vertices. eauto.
  - rewrite <- (simplex_apex t) by assumption. now apply form_own.
Qed.

(** The weights are the barycentric coordinates, so only the vertices that x leans on are needed. *)
Lemma inside_hull t x ps : is_simplex t -> inside t (lift x) ->
  (forall h, cell h = t -> 0 < form h (lift x) -> In (corner h) ps) -> in_hull (axes S) ps x.
Proof.
  intros Ht Hx Hneeded.
  assert (Hvolume : 0 < volume t) by now apply volume_positive, is_cell_iff, simplex_is_cell.
  set (terms := map (fun h => (/ volume t * form h (lift x), corner h)) (corners S t)).
  assert (Hmean : forall g,
    (exists f, linear f /\ forall p, f (lift p) = g p) -> weighted g terms = g x).
  { intros g (f & Hf & Hg).
    transitivity (/ volume t * (volume t * f (lift x))); [|rewrite Hg; field; lra].
    unfold weighted, terms. rewrite cone_cramer, total_map, <- total_scale by exact Hf.
    apply total_ext. intros h Hcell%in_corners. change (ray (label h)) with (apex h).
    rewrite (simplex_apex t), Hg by assumption. apply Rmult_assoc. }
  apply (in_hull_intro _ _ _ terms);
    [|apply Hmean, constant_linear|intros axis Haxis; now apply Hmean, axis_linear].
  intros term (h & <- & Hcell%in_corners)%in_map_iff. cbn [fst snd].
  apply Rinv_0_lt_compat in Hvolume.
  destruct (Hx h) as [Hpositive|<-]; [now apply (simplex_corner t)|exact Hcell| |].
  - split; [nra|auto].
  - split; [|left]; lra.
Qed.

Lemma inside_box t p axis sign : is_simplex t -> In axis (axes S) -> inside t (lift p) ->
  ~ Forall (fun h => sign * axis p < sign * axis (corner h)) (corners S t).
Proof.
  intros Ht Haxis Hp Hall. rewrite Forall_forall in Hall.
  destruct (axis_linear axis Haxis) as (f & Hf & Haxis'), constant_linear as (one & Hone & Hone').
  destruct (least (fun _ => True) (fun h => sign * axis (corner h)) (corners S t))
    as [Hnone|(m & Hm & _ & Hleast)].
  { apply (Hnone (n * t)%Z); [apply in_corners, cell_of_first|exact I]. }
  specialize (Hall m Hm). apply in_corners in Hm.
  enough (Hbound : 0 <= sign * f (lift p) - sign * axis (corner m) * one (lift p)).
  { rewrite Haxis', Hone' in Hbound. lra. }
  apply (corners_span m (fun z => sign * f z - sign * axis (corner m) * one z));
    [now apply (simplex_corner t)|auto using linear_minus, linear_scale|].
  intros k Hk Hcell. assert (Hkt : cell k = t) by now rewrite Hcell.
  apply Rmult_le_pos; [now apply Hp|]. rewrite (simplex_apex t), Haxis', Hone' by assumption.
  specialize (Hleast k (proj2 (in_corners k t) Hkt) I). lra.
Qed.

(** The test of the box is only a quick way to learn that some facet has v0 beyond it. *)
Lemma outside_box_beyond t : is_simplex t -> probe_outside_box S position vertex t ->
  Exists (probe_beyond S position vertex) (corners S t).
Proof.
  intros Ht (axis & Haxis & Hbox)%Exists_exists. apply NNPP. intros Hnone.
  assert (Hinside : inside t (lift (corner 0))).
  { intros h _ Hcell. apply Rnot_lt_le. intros Hbeyond. apply Hnone, Exists_exists.
    exists h. split; [now apply in_corners|]. unfold probe_beyond.
    destruct first_corner as (rest & ->). left. now rewrite side_facet_form, <- (simplex_form t). }
  destruct Hbox as [Hbox|Hbox];
    [apply (inside_box t _ axis 1 Ht Haxis Hinside)
    |apply (inside_box t _ axis (-1) Ht Haxis Hinside)];
    revert Hbox; apply Forall_impl; intros h; lra.
Qed.

Lemma probe_covered_once : covers_once.
Proof.
  exists probe, 0%Z. intros t Ht%is_cell_iff Hinside.
  destruct (Z.eq_dec t 0) as [|Hlater]; [assumption|exfalso].
  destruct (Z.lt_ge_cases t simplices) as [Hless|Hghost].
  - assert (Hsimplex : is_simplex t) by (split; lia).
    assert (Hbeyond : Exists (probe_beyond S position vertex) (corners S t)).
    { destruct (simplex_misses_probe _ _ _ _ _ _ _ passed t); [lia| |assumption].
      now apply outside_box_beyond. }
    apply Exists_exists in Hbeyond as (h & Hcell%in_corners & Hbeyond).
    destruct (simplex_corner t h Hsimplex Hcell) as [Hh _].
    apply (Rlt_not_le _ _ (probe_sides h Hh Hbeyond)). rewrite <- (simplex_form t); auto.
  - apply (Rlt_not_le _ _ (probe_behind_ghost t (conj Hghost (proj2 Ht)))), Hinside;
      [|apply cell_of_first].
    apply in_all_corners. now rewrite cell_of_first.
Qed.

End Simplices.
