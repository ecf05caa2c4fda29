(** The algebra of the plane, and so the result for triangles. *)

From Coq Require Import List ZArith Reals Lia.
From Plumbline Require Import Trusted.Spec Trusted.Delaunay Checker.Corners.
From Plumbline.Theory.Delaunay Require Import Local Linear Means Algebra Global.
Import ListNotations.

Lemma triangle_facets t : (
  facet plane (3 * t) = [3 * t + 1; 3 * t + 2] /\
  facet plane (3 * t + 1) = [3 * t + 2; 3 * t] /\
  facet plane (3 * t + 2) = [3 * t; 3 * t + 1])%Z.
Proof. cbn [facet plane]. now destruct (round_triangle t) as (-> & -> & -> & -> & -> & ->). Qed.

Local Open Scope R_scope.

(** (w, x, y) stands for the point (x / w, y / w). *)
Local Instance vectors3 : vectors := {|
  vector := R * R * R;
  add '(w, x, y) e '(w', x', y') := (w + e * w', x + e * x', y + e * y') |}.

Definition determinant3 (rows : list vector) : R :=
  match rows with [(a, b, c); (d, e, f); (g, h, i)] => det3 a b c d e f g h i | _ => 0 end.

Lemma coefficients3 f : linear f -> exists a b c, forall w x y, f (w, x, y) = a * w + b * x + c * y.
Proof.
  intros Hf. exists (f (1, 0, 0)), (f (0, 1, 0)), (f (0, 0, 1)). intros w x y.
  replace (w, x, y) with (add (add (add (1, 0, 0) (w - 1) (1, 0, 0)) x (0, 1, 0)) y (0, 0, 1)).
  - rewrite !Hf. ring.
  - cbn. repeat apply f_equal2; ring.
Qed.

(** Names all the coordinates of what [w] gives the corners, and of the other vectors and points. *)
Local Ltac expand w :=
  cbn [map app total fold_right corners facet plane];
  repeat match goal with |- context [w ?h] => generalize (w h); intro end;
  repeat match goal with
  | x : vector |- _ => destruct x as [[? ?] ?]
  | p : (R * R)%type |- _ => destruct p
  end.

Local Ltac identity :=
  cbn; unfold incircle, powerTest2d, orient2d, dist2, det3, det2; ring.

#[refine] Local Instance plane_algebra : algebra plane :=
  {| lift '(x, y) := (1, x, y); det := determinant3 |}.
Proof.
  - (* arity_positive *) reflexivity.
  - (* in_corners *) intros h t. cbn [In corners arity plane]. Z.div_mod_to_equations. lia.
  - (* in_facet *)
    intros h k. cbn [In facet arity plane]. unfold next, previous.
    destruct (Z.eqb_spec (h mod 3) 2), (Z.eqb_spec (h mod 3) 0); Z.div_mod_to_equations; lia.
  - (* first_corner *) now eexists.
  - (* in_reversal *) intros h ks k [<-|[]]. cbn. tauto.
  - (* orientation_det *) intros [|[] [|[] [|[] [|[] ps]]]]; try reflexivity. identity.
  - (* det_linear *) intros w h x e y. expand w. identity.
  - (* det_own *)
    intros w h. cbn [arity plane]. pose proof (corner_cases3 h) as Hh. revert Hh.
    generalize (h / 3)%Z as t. intros t. destruct (triangle_facets t) as (H0 & H1 & H2).
    intros [->|[->| ->]]; rewrite ?H0, ?H1, ?H2; expand w; identity.
  - (* det_repeated *) intros w h k [<-|[<-|[]]]; expand w; identity.
  - (* det_reversal *) intros w h ks x [<-|[]]. expand w. identity.
  - (* cramer *)
    intros w t f x (a & b & c & Hf)%coefficients3. cbn [total fold_right corners plane].
    destruct (triangle_facets t) as (-> & -> & ->). expand w. rewrite !Hf. identity.
  - (* linear_affine *)
    intros f (a & b & c & Hf)%coefficients3. exists a, (b / 2, c / 2). intros [x y].
    rewrite Hf. cbn. field.
  - (* constant_linear *)
    exists (fun '(w, _, _) => w). split; [now intros [[]] e [[]]|now intros []].
  - (* axis_linear *)
    intros axis [<-|[<-|[]]]; [exists (fun '(_, x, _) => x)|exists (fun '(_, _, y) => y)];
      (split; [now intros [[]] e [[]]|now intros []]).
  - (* in_sphere_det *)
    intros p t q. cbn [total fold_right corners plane].
    destruct (triangle_facets t) as (-> & -> & ->). expand p. identity.
Qed.

(** Triangles that pass the local tests are a Delaunay triangulation of the points. *)
Lemma local_delaunay2d points simplices cells position vertex mate :
  local plane points simplices cells position vertex mate ->
  all_delaunay plane simplices position vertex mate ->
  global plane points simplices position vertex.
Proof. exact (local_global plane plane_algebra _ _ _ _ _ _). Qed.
