(** Points in space, their shadows along the axes, and their weights in a triangle. *)

From Coq Require Import Reals Lra.
From Plumbline Require Export Trusted.Grid.Spec Trusted.Triangles Triangles.Weights
  Triangles.Shadows.
From Plumbline Require Trusted.Spec.
Local Open Scope R_scope.

Definition xy (p : point3) : point2 := (cx p, cy p).
Definition yz (p : point3) : point2 := (cy p, cz p).
Definition zx (p : point3) : point2 := (cz p, cx p).

(** The product of the normals of abc and abp. *)
Definition facing (a b c p : point3) : R :=
  side (yz a) (yz b) (yz c) * side (yz a) (yz b) (yz p) +
  side (zx a) (zx b) (zx c) * side (zx a) (zx b) (zx p) +
  side (xy a) (xy b) (xy c) * side (xy a) (xy b) (xy p).

Lemma cx_mix u v w a b c : cx (mix u v w a b c) = u * cx a + v * cx b + w * cx c.
Proof. reflexivity. Qed.
Lemma cy_mix u v w a b c : cy (mix u v w a b c) = u * cy a + v * cy b + w * cy c.
Proof. reflexivity. Qed.
Lemma cz_mix u v w a b c : cz (mix u v w a b c) = u * cz a + v * cz b + w * cz c.
Proof. reflexivity. Qed.

Lemma same_coordinates p q : cx p = cx q -> cy p = cy q -> cz p = cz q -> p = q.
Proof. destruct p as [[]], q as [[]]. cbn. congruence. Qed.

Ltac expand :=
  unfold facing, height, along, along2, mean, side, xy, yz, zx, Spec.orient3d, Spec.orient2d,
    Spec.det3, Spec.det2;
  cbn [fst snd]; rewrite ?cx_mix, ?cy_mix, ?cz_mix.

Ltac algebra := expand; ring.
Ltac same_point := apply same_coordinates; expand.

Lemma height_turn a b c x : height b c a x = height a b c x.
Proof. algebra. Qed.

Lemma height_swap a b c x : height a c b x = - height a b c x.
Proof. algebra. Qed.

Lemma height_of_mix p q r u v w a b c : u + v + w = 1 ->
  height p q r (mix u v w a b c) = u * height p q r a + v * height p q r b + w * height p q r c.
Proof. intros Hsum. replace w with (1 - u - v) by lra. algebra. Qed.

Lemma height_along a b c t p q :
  height a b c (along t p q) = (1 - t) * height a b c p + t * height a b c q.
Proof. unfold along. rewrite height_of_mix; ring. Qed.

Lemma height_in_plane u v w a b c : u + v + w = 1 -> height a b c (mix u v w a b c) = 0.
Proof. intros Hsum. replace w with (1 - u - v) by lra. algebra. Qed.

Lemma height_in_triangle a b c x : in_triangle a b c x -> height a b c x = 0.
Proof. intros (u & v & w & (_ & _ & _ & Hsum) & ->). now apply height_in_plane. Qed.

(** * Hulls *)

Lemma in_triangle_turn a b c x : in_triangle b c a x -> in_triangle a b c x.
Proof.
  intros (u & v & w & Hweights & ->). exists w, u, v.
  split; [unfold are_weights in *; lra | same_point; ring].
Qed.

Lemma in_triangle_swap a b c x : in_triangle a c b x -> in_triangle a b c x.
Proof.
  intros (u & v & w & Hweights & ->). exists u, w, v.
  split; [unfold are_weights in *; lra | same_point; ring].
Qed.

Lemma along_ends p q : along 0 p q = p /\ along 1 p q = q /\ forall t, along t p p = p.
Proof. repeat split; intros; same_point; ring. Qed.

Lemma segment_ends p q : in_segment p q p /\ in_segment p q q.
Proof.
  destruct (along_ends p q) as (Hp & Hq & _). split; [exists 0 | exists 1]; (split; [lra | easy]).
Qed.

Lemma first_edge a b c x : in_segment a b x -> in_triangle a b c x.
Proof.
  intros (t & Ht & ->). exists (1 - t), t, 0. split; [unfold are_weights; lra | same_point; ring].
Qed.

Lemma flat_triangle a b x : in_triangle a b b x <-> in_segment a b x.
Proof.
  split; [|apply first_edge]. intros (u & v & w & Hweights & ->). unfold are_weights in Hweights.
  exists (v + w). replace u with (1 - v - w) by lra. split; [lra | same_point; ring].
Qed.

Lemma triangle_convex a b c x y z : in_triangle a b c x -> in_triangle a b c y ->
  in_segment x y z -> in_triangle a b c z.
Proof.
  intros (u & v & w & (Hu & Hv & Hw & Hsum) & ->) (l & m & n & (Hl & Hm & Hn & Hall) & ->)
    (t & Ht & ->).
  exists ((1 - t) * u + t * l), ((1 - t) * v + t * m), ((1 - t) * w + t * n).
  split; [|same_point; ring].
  assert (Hmean : forall i j, 0 <= i -> 0 <= j -> 0 <= (1 - t) * i + t * j)
    by (clear - Ht; intros; nra).
  repeat split; auto. replace w with (1 - u - v) by lra. replace n with (1 - l - m) by lra. ring.
Qed.

Definition on_edge a b c x := in_segment a b x \/ in_segment b c x \/ in_segment c a x.

Lemma on_edge_by_weights u v w a b c : are_on_edge u v w -> on_edge a b c (mix u v w a b c).
Proof.
  unfold are_on_edge, are_weights. intros [Hweights [-> |[-> | ->]]];
    [right; left; exists w; replace v with (1 - w) by lra | right; right; exists u;
      replace w with (1 - u) by lra |
     left; exists v; replace u with (1 - v) by lra]; (split; [lra | same_point; ring]).
Qed.

Lemma on_edge_in_triangle a b c x : on_edge a b c x -> in_triangle a b c x.
Proof. intros [Hedge|[Hedge|Hedge]]; auto using first_edge, in_triangle_turn. Qed.

(** * Flat triangles, and the weights of a point in the plane of any other *)

Definition is_flat a b c :=
  side (yz a) (yz b) (yz c) = 0 /\ side (zx a) (zx b) (zx c) = 0 /\ side (xy a) (xy b) (xy c) = 0.

Lemma three_squares x y z : x = 0 /\ y = 0 /\ z = 0 \/ 0 < x * x + y * y + z * z.
Proof.
  destruct (Req_dec x 0); [destruct (Req_dec y 0); [destruct (Req_dec z 0); [now left|]|]|]; right;
    nra.
Qed.

Lemma flat_or_not a b c : is_flat a b c \/ 0 < facing a b c c.
Proof. apply three_squares. Qed.

Lemma height_by_normal a b c p : height a b c p = side (yz a) (yz b) (yz c) * (cx p - cx a) +
  side (zx a) (zx b) (zx c) * (cy p - cy a) + side (xy a) (xy b) (xy c) * (cz p - cz a).
Proof. algebra. Qed.

Lemma flat_on_line a b c : is_flat a b c -> a <> b -> exists t, c = along t a b.
Proof.
  intros (Hx & Hy & Hz) Hapart.
  destruct (three_squares (cx b - cx a) (cy b - cy a) (cz b - cz a)) as [Hsame|Hlength];
    [destruct Hapart; apply same_coordinates; lra|].
  pose (reach :=
    (cx b - cx a) * (cx c - cx a) + (cy b - cy a) * (cy c - cy a) + (cz b - cz a) * (cz c - cz a)).
  set (length := _ + _) in Hlength. exists (reach / length).
  assert (Haxis : forall axis :
    point3 -> R, length * (axis c - axis a) - reach * (axis b - axis a) = 0 ->
    axis c = (1 - reach / length) * axis a + reach / length * axis b + 0 * axis b).
  { clearbody length reach. intros axis Hzero. apply (Rmult_eq_reg_l length); [|lra].
    field_simplify; lra. }
  apply same_coordinates; [apply (Haxis cx) | apply (Haxis cy) | apply (Haxis cz)];
    unfold length, reach.
  - transitivity (side (zx a) (zx b) (zx c) * (cz b - cz a) - side (xy a) (xy b) (xy c) *
      (cy b - cy a));
      [algebra | rewrite Hy, Hz; ring].
  - transitivity (side (xy a) (xy b) (xy c) * (cx b - cx a) - side (yz a) (yz b) (yz c) *
      (cz b - cz a));
      [algebra | rewrite Hz, Hx; ring].
  - transitivity (side (yz a) (yz b) (yz c) * (cy b - cy a) - side (zx a) (zx b) (zx c) *
      (cx b - cx a));
      [algebra | rewrite Hx, Hy; ring].
Qed.

Lemma mix_of_ratios N U V W a b c p : N <> 0 -> U + V + W = N ->
  N * cx p = U * cx a + V * cx b + W * cx c -> N * cy p = U * cy a + V * cy b + W * cy c ->
  N * cz p = U * cz a + V * cz b + W * cz c ->
  exists u v w, u + v + w = 1 /\ p = mix u v w a b c /\ U = u * N /\ V = v * N /\ W = w * N.
Proof.
  intros HN Hsum Hx Hy Hz. exists (U / N), (V / N), (W / N). repeat split; try now field.
  - subst N. now field.
  - same_point; apply (Rmult_eq_reg_l N); try easy; rewrite ?Hx, ?Hy, ?Hz; now field.
Qed.

Lemma plane_weights a b c p : 0 < facing a b c c -> height a b c p = 0 ->
  exists u v w, u + v + w = 1 /\ p = mix u v w a b c /\ facing a b c p = w * facing a b c c.
Proof.
  intros Harea Hlevel.
  destruct (mix_of_ratios (facing a b c c) (facing b c a p) (facing c a b p)
    (facing a b c p) a b c p)
    as (u & v & w & Hsum & Hp & _ & _ & Hw); [lra | algebra | | | | now exists u, v, w].
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (side (yz a) (yz b) (yz c))), <- Hlevel. algebra.
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (side (zx a) (zx b) (zx c))), <- Hlevel. algebra.
  - rewrite <- Rplus_0_r, <- (Rmult_0_l (side (xy a) (xy b) (xy c))), <- Hlevel. algebra.
Qed.
