(** Error bounds for the determinants of points lifted to the paraboloid. Their permanents are at
    most a fraction of a power of the Euclidean norm, whose squares the formulas compute anyway. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.OrientationBound.
Import ListNotations.
Local Open Scope R_scope.

Section Formulas.
Local Infix "+" := (Op Plus).
Local Infix "-" := (Op Minus).
Local Infix "*" := (Op Times).
Let entry d := Leaf d [].
Local Coercion entry : difference >-> polynomial.

Definition lifted_of (vectors : list (list difference)) : option polynomial :=
  match vectors with
  | [[ax; ay]; [bx; by_]; [cx; cy]] =>
    let lift (x y : difference) := x * x + y * y in
    let al := lift ax ay in let bl := lift bx by_ in let cl := lift cx cy in
    Some (cx * (al * by_ - ay * bl) + cy * (ax * bl - al * bx) - cl * (ax * by_ - ay * bx))
  | [[ax; ay; az]; [bx; by_; bz]; [cx; cy; cz]; [dx; dy; dz]] =>
    let lift (x y z : difference) := x * x + y * y + z * z in
    let al := lift ax ay az in let bl := lift bx by_ bz in
    let cl := lift cx cy cz in let dl := lift dx dy dz in
    let xy := ax * by_ - ay * bx in let xz := ax * bz - az * bx in let yz := ay * bz - az * by_ in
    let xl := ax * bl - al * bx in let yl := ay * bl - al * by_ in let zl := az * bl - al * bz in
    Some (dx * (cy * zl - cz * yl + cl * yz) - dy * (cx * zl - cz * xl + cl * xz) +
      (dz * (cx * yl - cy * xl + cl * xy) - dl * (cx * yz - cy * xz + cz * xy)))
  | _ => None
  end.
End Formulas.

Local Ltac each_lifted Hform := unfold lifted_of in Hform; by_form Hform; injection Hform as <-.

Local Lemma le_of_squares x y : 0 <= y -> x * x <= y * y -> x <= y.
Proof. nra. Qed.

Local Lemma mean x y : 2 * (x * y) <= x * x + y * y.
Proof. generalize (Rle_0_sqr (x - y)). unfold Rsqr. lra. Qed.

Local Definition is_length (A x y z : R) :=
  0 <= A /\ 0 <= x /\ 0 <= y /\ 0 <= z /\ x * x + y * y + z * z = A * A.

Local Lemma length_exists x y z : 0 <= x -> 0 <= y -> 0 <= z -> exists A, is_length A x y z.
Proof.
  exists (sqrt (x * x + y * y + z * z)). repeat split; auto using sqrt_pos. rewrite sqrt_sqrt; nra.
Qed.

(** 1.74 is above the root of three. *)
Local Lemma three_rows {A ax ay az B bx by_ bz C cx cy cz} :
  is_length A ax ay az -> is_length B bx by_ bz -> is_length C cx cy cz ->
  cx * (ay * bz + az * by_) + cy * (ax * bz + az * bx) + cz * (ax * by_ + ay * bx) <=
  1.74 * C * (A * B).
Proof.
  intros (HA & _ & _ & _ & Ea) (HB & _ & _ & _ & Eb) (HC & Hx & Hy & Hz & Ec).
  assert (HAB := Rmult_le_pos _ _ HA HB).
  assert (Hpair : forall a a' a'' b b' b'', a * a + a' * a' + a'' * a'' = A * A ->
    b * b + b' * b' + b'' * b'' = B * B -> a * b' + a' * b <= A * B).
  { clear - HAB. intros a a' a'' b b' b'' Ea Eb. apply (le_of_squares _ _ HAB).
    replace (A * B * (A * B)) with (A * A * (B * B)) by ring. rewrite <- Ea, <- Eb.
    generalize (mean (a * b) (a' * b')), (mean (a * b'') (a' * b'')), (mean (a'' * b) (a'' * b')),
      (Rle_0_sqr (a * b'' + a' * b'')), (Rle_0_sqr (a'' * b + a'' * b')), (Rle_0_sqr (a'' * b'')).
    unfold Rsqr. lra. }
  assert (Hsum : cx + cy + cz <= 1.74 * C).
  { apply le_of_squares; [lra|].
    generalize (mean cx cy), (mean cx cz), (mean cy cz), (Rmult_le_pos _ _ HC HC). lra. }
  generalize (Rmult_le_compat_l _ _ _ Hx (Hpair ay az ax by_ bz bx ltac:(lra) ltac:(lra))),
    (Rmult_le_compat_l _ _ _ Hy (Hpair ax az ay bx bz by_ ltac:(lra) ltac:(lra))),
    (Rmult_le_compat_l _ _ _ Hz (Hpair ax ay az bx by_ bz Ea Eb)),
    (Rmult_le_compat_r _ _ _ HAB Hsum). lra.
Qed.

Local Lemma four_lengths A B C D root : 0 <= A -> 0 <= B -> 0 <= C -> 0 <= D -> 0 <= root ->
  A * A + B * B + C * C + D * D <= root * root -> A * B * (C * D) * (A + B + C + D) <= root ^ 5 / 8.
Proof.
  intros HA HB HC HD Hroot Hsquares.
  generalize (mean A B), (mean C D), (mean A C), (mean A D), (mean B C), (mean B D),
    (Rmult_le_pos _ _ HA HB), (Rmult_le_pos _ _ HC HD). intros.
  replace (root ^ 5 / 8) with (root * root / 2 * (root * root / 2) / 4 * (2 * root)) by field.
  apply Rmult_le_compat; [now apply Rmult_le_pos | lra | | apply le_of_squares; lra].
  assert (Hpairs : 0 <= A * B + C * D <= root * root / 2) by lra. destruct Hpairs as [Hlow Hhigh].
  generalize (mean (A * B) (C * D)), (Rmult_le_compat _ _ _ _ Hlow Hlow Hhigh Hhigh). lra.
Qed.

Definition squared_length (w : difference -> R) (ds : list difference) : R :=
  fold_right (fun d sum => w d * w d + sum) 0 ds.

(** A circle has 11 roundings and a third of the power; a sphere has 16, and 1.74 eighths. *)
Lemma lifted_permanent vectors p w root : lifted_of vectors = Some p ->
  (forall d, 0 <= w d) -> 0 <= root -> squared_length w (concat vectors) <= root * root ->
  (growth (roundings p) - 1) * permanent w p <= 3.7 * roundoff * root ^ factors p /\
  growth (roundings p) * permanent w p <= 0.34 * root ^ factors p.
Proof.
  intros Hform Hw Hroot Hsquares. assert (Hpower := pow_le root (factors p) Hroot).
  each_lifted Hform; cbn [squared_length concat app fold_right] in Hsquares;
    set (P := permanent _ _); cbn [roundings factors Nat.add Nat.max] in *; unfold growth.
  - rename d into ax, d0 into ay, d1 into bx, d2 into by_, d3 into cx, d4 into cy.
    enough (P <= root ^ 4 / 3) by lra. unfold P. cbn [permanent].
    set (a := w ax * w ax + w ay * w ay) in *. set (b := w bx * w bx + w by_ * w by_) in *.
    set (c := w cx * w cx + w cy * w cy) in *.
    assert (Hlift : forall x y, 0 <= x * x + y * y) by (clear; intros; nra).
    assert (Hrow : forall l x y x' y', 0 <= l ->
      l * (x * y' + y * x') <= l * ((x * x + y * y + (x' * x' + y' * y')) / 2)).
    { clear. intros. apply Rmult_le_compat_l; [easy|]. generalize (mean x y'), (mean y x'). lra. }
    assert (Hsum : 0 <= a + b + c <= root * root)
      by (generalize (Hlift _ _ : 0 <= a), (Hlift _ _ : 0 <= b), (Hlift _ _ : 0 <= c);
        subst a b c; lra).
    destruct Hsum as [Hlow Hhigh].
    generalize (Hrow a (w bx) (w by_) (w cx) (w cy) (Hlift _ _)),
      (Hrow b (w ax) (w ay) (w cx) (w cy) (Hlift _ _)),
      (Hrow c (w ax) (w ay) (w bx) (w by_) (Hlift _ _)),
      (Rmult_le_compat _ _ _ _ Hlow Hlow Hhigh Hhigh), (mean a b), (mean a c), (mean b c).
    fold a b c. clearbody a b c. lra.
  - rename d into ax, d0 into ay, d1 into az, d2 into bx, d3 into by_, d4 into bz,
      d5 into cx, d6 into cy, d7 into cz, d8 into dx, d9 into dy, d10 into dz.
    enough (P <= 1.74 * (root ^ 5 / 8)) by lra. unfold P. cbn [permanent]. clear P Hpower.
    destruct (length_exists _ _ _ (Hw ax) (Hw ay) (Hw az)) as [A LA],
      (length_exists _ _ _ (Hw bx) (Hw by_) (Hw bz)) as [B LB],
      (length_exists _ _ _ (Hw cx) (Hw cy) (Hw cz)) as [C LC],
      (length_exists _ _ _ (Hw dx) (Hw dy) (Hw dz)) as [D LD].
    generalize (Rmult_le_compat_l _ _ _ (Rle_0_sqr A) (three_rows LB LC LD)),
      (Rmult_le_compat_l _ _ _ (Rle_0_sqr B) (three_rows LA LC LD)),
      (Rmult_le_compat_l _ _ _ (Rle_0_sqr C) (three_rows LA LB LD)),
      (Rmult_le_compat_l _ _ _ (Rle_0_sqr D) (three_rows LA LB LC)). unfold Rsqr.
    destruct LA as (HA & _ & _ & _ & Ea), LB as (HB & _ & _ & _ & Eb),
      LC as (HC & _ & _ & _ & Ec), LD as (HD & _ & _ & _ & Ed).
    generalize (four_lengths A B C D root HA HB HC HD Hroot ltac:(lra)). rewrite Ea, Eb, Ec, Ed.
    clear. lra.
Qed.

Definition square_expr (d : difference) := FOp Times (leaf_expr d) (leaf_expr d).

(** The squared norm of all differences, and the square of 2^floor. *)
Definition squares_expr (vectors : list (list difference)) (floor : Z) :=
  FOp Plus (fsum (map (fun v => fsum (map square_expr v)) vectors)) (FConst 1 (2 * floor)).

(** The kernel must compare two sums by their terms, and never look inside the arithmetic. *)
Local Strategy 1000 [dadd dmul nearest_double real finite bpow].

Section Bound.
Variables (xs : list double) (vectors : list (list difference)) (floor : Z) (p : polynomial).
Hypothesis is_lifted : lifted_of vectors = Some p.
Hypothesis floor_range : (floor <= 0 /\ -1022 <= (floor - 2) * Z.of_nat (factors p))%Z.
Local Notation val := (value_of xs).
Local Notation squares := (val (squares_expr vectors floor)).
Local Notation root := (sqrt (real squares)).
Local Notation det := (val (poly_expr p)).

Let sizes : (4 <= factors p <= 5 /\ length (concat vectors) <= 16)%nat /\
  incl (differences p) (concat vectors).
Proof.
  generalize is_lifted. clear. intros Hform. each_lifted Hform.
  all: split; [cbn; lia | apply incl_Forall_in_iff; repeat apply Forall_cons; cbn; auto 14].
Qed.

Let floor_low : (-256 <= floor)%Z.
Proof. nia. Qed.

Lemma squares_unsigned : unsigned squares.
Proof.
  apply unsigned_add; [|apply power_of_two; lia].
  apply fsum_above. intros v. apply fsum_above. intros d. now apply unsigned_mul.
Qed.

Let square_covers d : finite (val (square_expr d)) -> finite (leaf xs d) /\
  0 <= real (val (square_expr d)) /\
  exact_difference xs d * exact_difference xs d <=
    1.0001 * real (val (square_expr d)) + pow2 (-1022).
Proof.
  change (val (square_expr d)) with (on_doubles Times (leaf xs d) (leaf xs d)).
  intros (Fleaf & _ & Hpositive & Hsquare)%rounded_up_to; [|now apply unsigned_mul].
  repeat split; try assumption. assert (Herror := leaf_error xs d Fleaf).
  assert (Hexact : Rabs (exact_difference xs d) <= (1 + roundoff) * Rabs (real (leaf xs d)))
    by (revert Herror; clear; split_Rabs; lra).
  generalize (Rle_trans _ _ _ (Rle_abs _) (abs_product _ _ _ _ Hexact Hexact)),
    (Rsqr_abs (real (leaf xs d))), (bpow_gt_0 radix2 (-1022)).
  unfold Rsqr. cbn [on_reals] in Hsquare. lra.
Qed.

Lemma squares_cover : finite squares -> Forall (fun d => finite (leaf xs d)) (concat vectors) /\
  pow2 (2 * floor) <= real squares /\
  squared_length (exact_difference xs) (concat vectors) + pow2 (2 * floor) <= 1.001 * real squares.
Proof.
  intros Fsquares. destruct (power_of_two (2 * floor)) as (_ & Hfloor & Ufloor); [lia|].
  assert (Usquare : forall d, unsigned (val (square_expr d))) by (intros; now apply unsigned_mul).
  assert (Habove : pow2 (2 * floor) <= real squares).
  { rewrite <- Hfloor. apply (below_add_right _ (nearest_double 1 (2 * floor))); [|exact Fsquares].
    apply fsum_above. intros v. now apply fsum_above. }
  generalize tiny_negligible, (bpow_le radix2 (-900) (2 * floor) ltac:(lia)), is_lifted.
  clear sizes floor_range is_lifted. intros Htiny Hlowest Hform. each_lifted Hform.
  all: cbn [squares_expr fsum map fold_left value_of on_doubles squared_length concat app
    fold_right] in *.
  all: repeat match goal with
    | F : finite (_ ⊕ _) |- _ =>
      apply add_up_to in F as (? & ? & _ & ?); [|auto 7 using unsigned_add ..]
    | F : finite (val (square_expr _)) |- _ => apply square_covers in F as (? & ? & ?)
    end.
  all: split; [now repeat constructor | lra].
Qed.

(** The magnitudes of the differences, raised to 2^e. *)
Let raised e d := Rmax (Rabs (exact_difference xs d)) (pow2 e).

Let raised_bounds e d : Rabs (exact_difference xs d) <= raised e d /\ pow2 e <= raised e d.
Proof. split; [apply Rmax_l | apply Rmax_r]. Qed.

Let raised_permanent e bound : 0 <= bound ->
  squared_length (exact_difference xs) (concat vectors) + 16 * (pow2 e * pow2 e) <= bound * bound ->
  (growth (roundings p) - 1) * permanent (raised e) p <= 3.7 * roundoff * bound ^ factors p /\
  growth (roundings p) * permanent (raised e) p <= 0.34 * bound ^ factors p.
Proof.
  intros Hbound Hsquares. apply (lifted_permanent vectors _ _ _ is_lifted); [|easy|].
  { intros d. eapply Rle_trans; [apply Rabs_pos | apply raised_bounds]. }
  assert (Hsquare := Rle_0_sqr (pow2 e)). unfold Rsqr in Hsquare.
  assert (Hcount : INR (length (concat vectors)) <= 16) by (rewrite INR_IZR_INZ; apply IZR_le; lia).
  enough (forall ds, squared_length (raised e) ds <=
    squared_length (exact_difference xs) ds + INR (length ds) * (pow2 e * pow2 e)) as Heach
    by (specialize (Heach (concat vectors)); nra).
  induction ds as [|d ds IH]; [cbn; lra|]. cbn [length]. rewrite S_INR.
  unfold squared_length in *. cbn [fold_right]. unfold raised at 1 2.
  generalize (Rsqr_abs (exact_difference xs d)), (Rle_0_sqr (exact_difference xs d)). unfold Rsqr.
  apply Rmax_case; lra.
Qed.

(** The error is at most four roundoffs of the norm's power, and overflow needs that power to. *)
Theorem lifted_error : finite squares -> root ^ factors p <= 2 * pow2 1024 ->
  finite det /\ Rabs (real det - determinant p xs) <= 4 * roundoff * root ^ factors p.
Proof.
  intros (Fleaves & _ & Hsquares)%squares_cover Hrange.
  generalize (sqrt_sqrt _ (unsigned_real _ squares_unsigned)), (sqrt_pos (real squares)).
  revert Hrange. generalize root. intros r Hrange Hsquare Hr.
  assert (Hfloor := bpow_gt_0 radix2 (2 * floor)).
  assert (Hdegree : factors p = 4%nat \/ factors p = 5%nat) by lia.
  assert (Fdet : finite det).
  { apply (permanent_in_range xs _ _ (raised_bounds 0)).
    { intros d Hd. apply (proj1 (Forall_forall _ _) Fleaves), sizes, Hd. }
    assert (Hlarge := bpow_le radix2 60 1024 ltac:(lia)).
    change (pow2 60) with 1152921504606846976 in Hlarge. destruct (Rle_dec r 1000).
    - destruct (raised_permanent 0 1010) as [_ Hsmall]; [lra | cbn [bpow]; nra|].
      destruct Hdegree as [E|E]; rewrite E in Hsmall; lra.
    - destruct (raised_permanent 0 (1.01 * r)) as [_ Hsmall]; [lra | cbn [bpow]; nra|].
      destruct Hdegree as [E|E]; rewrite E in Hsmall, Hrange; lra. }
  split; [exact Fdet|]. rewrite (proj2 (poly_finite xs p Fdet)).
  eapply Rle_trans; [apply (permanent_error _ _ _ (raised_bounds (floor - 2))); lia|].
  destruct (raised_permanent (floor - 2) (1.001 * r)) as [Herror _]; [lra| |].
  - change 16 with (pow2 4). rewrite <- !bpow_plus.
    replace (4 + (floor - 2 + (floor - 2)))%Z with (2 * floor)%Z by lia. nra.
  - generalize (pow_le r (factors p) Hr). destruct Hdegree as [E|E]; rewrite E in *; lra.
Qed.
End Bound.

(** For a circle the power is the square of the squares, which overflows before the determinant. *)
Definition circle_size (vectors : list (list difference)) : fexpr :=
  FOp Times (squares_expr vectors (-225)) (squares_expr vectors (-225)).

Theorem circle_size_covers xs vectors p : lifted_of vectors = Some p -> factors p = 4%nat ->
  size_covers xs p (value_of xs (circle_size vectors)).
Proof.
  intros Hform Hdegree.
  assert (Hrange : (-225 <= 0 /\ -1022 <= (-225 - 2) * Z.of_nat (factors p))%Z) by lia.
  assert (Usquares := squares_unsigned xs _ _ _ Hform Hrange).
  assert (Herror := lifted_error xs _ _ _ Hform Hrange).
  assert (Hcover := squares_cover xs _ _ _ Hform Hrange).
  change (value_of xs (circle_size vectors)) with
    (value_of xs (squares_expr vectors (-225)) ⊗ value_of xs (squares_expr vectors (-225))).
  set (squares := value_of xs (squares_expr _ _)) in *. split; [now apply unsigned_product|].
  intros (Fsquares & _ & _ & Hsize)%mul_up_to; [|assumption ..].
  destruct (Hcover Fsquares) as (_ & Hfloor & _).
  apply (Rmult_le_compat _ _ _ _ (bpow_ge_0 _ _) (bpow_ge_0 _ _) Hfloor) in Hfloor.
  rewrite <- bpow_plus in Hfloor. change (2 * -225 + 2 * -225)%Z with (-900)%Z in Hfloor.
  rewrite Hdegree, (pow_mult _ 2 2), pow2_sqrt in Herror by now apply unsigned_real.
  generalize tiny_negligible, (magnitude_in_range (squares ⊗ squares)). intros.
  destruct (Herror Fsquares) as [Fdet Hdet]; [lra|]. split; [exact Fdet | lra].
Qed.
