(** How an edge meets the ray to the right of a point, and when the point is on the edge. *)

From Coq Require Import List ZArith Reals Lra Lia.
From Flocq Require Import Raux.
From Plumbline Require Import Trusted.Statements Trusted.Grid.Spec Trusted.Rings.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition rise (py qy y : R) : Z := (Z.b2z (Rlt_bool py y) - Z.b2z (Rlt_bool qy y))%Z.

(** +1 if the edge crosses the ray upwards, -1 if downwards, else 0. *)
Definition crossing (c : point2) (e : edge) : Z :=
  let '(x, y) := c in let '((px, py), (qx, qy)) := e in
  if (rise py qy y =? 0)%Z then 0 else (sign (Spec.orient2d px py qx qy x y) + rise py qy y) / 2.

Definition crossings (c : point2) (es : list edge) : Z :=
  fold_right (fun e rest => crossing c e + rest)%Z 0%Z es.

Lemma crossings_app c es fs : crossings c (es ++ fs) = (crossings c es + crossings c fs)%Z.
Proof. unfold crossings. induction es; cbn [app fold_right]; lia. Qed.

Lemma crossing_range c e : (-1 <= crossing c e <= 1)%Z.
Proof.
  destruct c, e as [[] []]. unfold crossing, rise, sign.
  now destruct (Rlt_bool _ _), (Rlt_bool _ _), (Rcompare _ _).
Qed.

Lemma on_boundary_app es fs c : on_boundary (es ++ fs) c <-> on_boundary es c \/ on_boundary fs c.
Proof. unfold on_boundary. setoid_rewrite in_app_iff. firstorder. Qed.

Lemma on_boundary_nil c : ~ on_boundary nil c.
Proof. now intros (p & q & [] & _). Qed.

Lemma on_boundary_single p q c : on_boundary ((p, q) :: nil) c <-> on_segment p q c.
Proof.
  split; [now intros (p' & q' & [[= <- <-]|[]] & Hon)|]. exists p, q. split; [now left | easy].
Qed.

Lemma on_boundary_cons p q es c :
  on_boundary ((p, q) :: es) c <-> on_segment p q c \/ on_boundary es c.
Proof. rewrite <- on_boundary_single. apply (on_boundary_app (_ :: nil)). Qed.

Definition within (p q x : R) := p <= x <= q \/ q <= x <= p.

Lemma within_fraction p q t : 0 <= t <= 1 -> within p q (p + t * (q - p)).
Proof. intros Ht. destruct (Rle_lt_dec p q); [left | right]; nra. Qed.

Lemma fraction_between p q x : within p q x -> exists t, 0 <= t <= 1 /\ x = p + t * (q - p).
Proof.
  unfold within. intros Hbetween. destruct (Req_dec p q) as [Hsame|Hapart]; [exists 0; lra|].
  assert (Hx : x = p + (x - p) / (q - p) * (q - p)) by (field; lra).
  exists ((x - p) / (q - p)). split; [|exact Hx]. revert Hx. generalize ((x - p) / (q - p)).
  intros t Hx. destruct (Rdichotomy _ _ Hapart); split; nra.
Qed.

Section Edge.
Variables px py qx qy x y : R.
Let on_edge := on_segment (px, py) (qx, qy) (x, y).

Lemma on_level_edge : py = qy -> on_edge <-> py = y /\ within px qx x.
Proof.
  intros Hlevel. split.
  - intros (t & Ht & [= -> ->]). split; [rewrite Hlevel; ring | now apply within_fraction].
  - intros [Hy (t & Ht & ->)%fraction_between]. exists t. rewrite <- Hlevel. split; [|f_equal]; lra.
Qed.

Lemma on_other_edge : py <> qy -> on_edge <-> Spec.orient2d px py qx qy x y = 0 /\ within py qy y.
Proof.
  unfold Spec.orient2d, Spec.det2. intros Hslope. split.
  - intros (t & Ht & [= -> ->]). split; [ring | now apply within_fraction].
  - intros [Hline (t & Ht & Hy)%fraction_between]. exists t. split; [exact Ht|].
    f_equal; [|exact Hy]. apply (Rmult_eq_reg_l (qy - py)); [rewrite Hy in Hline|]; lra.
Qed.

Lemma crossing_without_rise : ~ (py < y <= qy \/ qy < y <= py) ->
  crossing (x, y) ((px, py), (qx, qy)) = 0%Z.
Proof.
  intros Hsame_side. unfold crossing, rise.
  destruct (Rlt_bool_spec py y), (Rlt_bool_spec qy y); reflexivity || lra.
Qed.

Lemma edge_beside_ray : (y < py /\ y < qy) \/ (py < y /\ qy < y) ->
  ~ on_edge /\ crossing (x, y) ((px, py), (qx, qy)) = 0%Z.
Proof.
  intros Hbeside. split; [|apply crossing_without_rise; lra].
  intros (t & Ht%(within_fraction py qy) & [= _ Hy]). unfold within in Ht. lra.
Qed.
End Edge.
