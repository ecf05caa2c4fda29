(** The circumspheres are empty. With each point lifted to the paraboloid, a simplex's plane is
    above just the points inside its sphere, and the local tests make the lifted surface convex. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Plumbline Require Import Trusted.Delaunay.
From Plumbline.Theory.Delaunay Require Import
  Local Linear Means Algebra Fan Cover Heights Mesh Cones Simplices Hull.
Local Open Scope R_scope.

Section Spheres.
Context {point} {S : shape point} {V : vectors} {A : algebra S} {M : mesh S} {P : probed S}.
Local Notation dot := (dot (axes S)).

Definition paraboloid (l : site) : R := match l with Some p => dot p p | None => 0 end.

Lemma on_paraboloid t f p : is_simplex t -> interpolates paraboloid t f -> In p (vertices t) ->
  f (lift p) = dot p p.
Proof.
  intros Ht [_ Hfits] (h & <- & Hcell)%in_vertices.
  rewrite <- (simplex_apex t), Hfits, (simplex_site t); trivial. now apply (simplex_corner t).
Qed.

Lemma circumsphere_exists t :
  is_simplex t -> exists center r, on_sphere (axes S) center r (vertices t).
Proof.
  intros Ht. destruct (interpolation_exists paraboloid t) as (f & Hf).
  destruct (linear_affine f (proj1 Hf)) as (a & c & Haffine).
  exists c, (a + dot c c). intros p Hp.
  rewrite squared_distance_dot, <- (on_paraboloid t f p), Haffine by assumption. ring.
Qed.

Lemma dot_linear c : exists f, linear f /\ forall p, f (lift p) = dot c p.
Proof.
  unfold Means.dot. generalize axis_linear. induction (axes S) as [|axis l IH]; intros Haxes.
  - exists (fun _ => 0). split; [exact linear_zero|reflexivity].
  - destruct (Haxes axis (in_eq _ _)) as (f & Hf & Haxis), IH as (g & Hg & Hrest);
      auto using in_cons.
    exists (fun x => axis c * f x + g x). split; [auto using linear_plus, linear_scale|].
    intros p. now rewrite Haxis, Hrest.
Qed.

Lemma sphere_plane t c r : is_simplex t -> on_sphere (axes S) c r (vertices t) ->
  exists f, interpolates paraboloid t f /\
    forall p, f (lift p) = dot p p + r - squared_distance (axes S) c p.
Proof.
  intros Ht Hon.
  destruct (dot_linear c) as (f & Hf & Hdot), constant_linear as (one & Hone & Hone').
  set (g x := 2 * f x + (r - dot c c) * one x).
  assert (Hg : forall p, g (lift p) = dot p p + r - squared_distance (axes S) c p).
  { intros p. unfold g. rewrite Hdot, Hone', squared_distance_dot. ring. }
  exists g. repeat split; [apply linear_plus; now apply linear_scale| |exact Hg].
  intros k _ Hcell.
  rewrite (simplex_apex t), (simplex_site t), Hg, Hon by (rewrite ?in_vertices; eauto).
  cbn. ring.
Qed.

Lemma in_sphere_height t f q : is_simplex t -> interpolates paraboloid t f ->
  in_sphere S (vertices t) q = volume t * (f (lift q) - dot q q).
Proof.
  intros Ht Hf. unfold vertices.
  rewrite in_sphere_det, simplex_volume, Rmult_minus_distr_l, (cramer _ t f)
    by (apply Ht || apply Hf).
  f_equal. apply total_ext. intros h Hh. now rewrite (on_paraboloid t f) by now try apply in_map.
Qed.

Lemma inner_bends h : is_simplex (cell h) -> is_simplex (cell (twin h)) ->
  locally_delaunay S position vertex mate h -> bends_up paraboloid h.
Proof.
  intros Hh Hm Htest. destruct (interpolation_exists paraboloid (cell h)) as (f & Hf).
  exists f. split; [exact Hf|]. rewrite (simplex_site _ _ Hm eq_refl).
  change (in_sphere S (vertices (cell h)) (corner (mate h)) <= 0) in Htest.
  rewrite (in_sphere_height _ f) in Htest by assumption.
  assert (0 < volume (cell h)) by now apply volume_positive, is_cell_iff, simplex_is_cell.
  cbn in *. nra.
Qed.

Lemma spheres_empty t : all_delaunay S simplices position vertex mate -> is_simplex t ->
  empty_sphere (axes S) (map position (range points)) (vertices t).
Proof.
  intros Htested Ht. split; [now apply circumsphere_exists|].
  intros c r p Hon (u & Hu & Hp)%point_is_vertex.
  destruct (sphere_plane t c r Ht Hon) as (f & Hf & Hpower).
  destruct (interpolation_exists paraboloid u) as (g & Hg).
  enough (Hbelow : f (lift p) <= g (lift p)).
  { rewrite Hpower, (on_paraboloid u g) in Hbelow by assumption. lra. }
  apply (convex paraboloid is_simplex t u);
    auto using probe_covered_once, simplex_is_cell, vertex_inside.
  intros h Hh Hsimplex Hhides. pose proof (hiding_facet_inner h u Hh Hsimplex Hu Hhides) as Hinner.
  split; [exact Hinner|]. pose proof (twin_differs h Hh).
  destruct (Z.lt_ge_cases h (twin h)); [left|right]; apply inner_bends; rewrite ?twin_twin; trivial.
  all: apply in_cells in Hsimplex, Hinner; pose proof (twin_twin h Hh); apply Htested; cbn in *;
    lia.
Qed.

End Spheres.
