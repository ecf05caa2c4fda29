(** Error bounds for the orientations, which have no squares to reuse. Each size overflows if any
    step of the determinant does. *)

From Coq Require Import Bool List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN Plus_error Relative.
From Plumbline Require Export Bound.Permanent Stages.Interval.
Import ListNotations.
Local Open Scope R_scope.

Local Notation tiny := (pow2 (-1022)).
Local Notation lowest := (pow2 (-900)).

Lemma tiny_negligible : 0 < tiny /\ tiny <= roundoff * roundoff * lowest.
Proof.
  split; [apply bpow_gt_0|]. change roundoff with (pow2 (-53)). rewrite <- !bpow_plus.
  now apply bpow_le.
Qed.

Local Lemma rounding y bound : Rabs y <= bound -> Rabs (rnd y - y) <= roundoff * (bound + tiny).
Proof. intros Hy. generalize (bpow_gt_0 radix2 (-1022)), (Rabs_pos y). intros. apply rnd_error; lra.
Qed.

(** a is within one rounding of x, and b, which is at most w, within k of y. *)
Local Lemma product_error a x b y w k : 0 <= k <= 10 ->
  Rabs (a - x) <= roundoff * Rabs a -> Rabs b <= w -> Rabs (b - y) <= k * roundoff * w ->
  Rabs (rnd (a * b)) <= 1.0001 * (Rabs a * w) + tiny /\
  Rabs (rnd (a * b) - x * y) <= (k + 2.001) * roundoff * (Rabs a * w) + tiny.
Proof.
  intros Hk Ea Hb Eb. assert (Ha := Rle_refl (Rabs a)).
  assert (Hproduct := abs_product _ _ _ _ Ha Hb).
  assert (k * (Rabs a * w) <= 10 * (Rabs a * w))
    by (apply Rmult_le_compat_r; [generalize (Rabs_pos (a * b))|]; lra).
  generalize (rounding _ _ Hproduct), (abs_product _ _ _ _ Ha Eb), (abs_product _ _ _ _ Ea Hb),
    (abs_product _ _ _ _ Ea Eb), (bpow_gt_0 radix2 (-1022)).
  clear Ha Ea Eb Hb. intros. two_sided.
Qed.

Lemma magnitude_in_range (d : double) : real d < pow2 1024.
Proof. eapply Rle_lt_trans; [apply Rle_abs | apply abs_B2R_lt_emax]. Qed.

(** The polynomial without the scales that Gappa's bound needs. *)
Fixpoint unscaled (p : polynomial) : polynomial :=
  match p with Leaf d _ => Leaf d [] | Op o a b => Op o (unscaled a) (unscaled b) end.

Lemma unscaled_same p xs :
  poly_expr (unscaled p) = poly_expr p /\ determinant (unscaled p) xs = determinant p xs.
Proof.
  unfold determinant. induction p as [|o a [Ea Da] b [Eb Db]]; [easy|].
  cbn [unscaled poly_expr exact]. now rewrite Ea, Da, Eb, Db.
Qed.

(** Finds the lengths of the vectors for which a formula is defined. *)
Ltac by_form Hform :=
  repeat match type of Hform with
  | match ?l with [] => _ | _ => _ end = _ => destruct l; try discriminate Hform
  end.

Local Notation times a b := (Op Times (Leaf a []) (Leaf b [])).
Definition minor (a b c d : difference) := Op Minus (times a b) (times c d).

Definition orientation_of (vectors : list (list difference)) : option polynomial :=
  match vectors with
  | [[ax; ay]; [bx; by_]] => Some (minor ax by_ ay bx)
  | [[ax; ay; az]; [bx; by_; bz]; [cx; cy; cz]] =>
    let term c n := Op Times (Leaf c []) n in
    Some (Op Plus (Op Plus (term cx (minor ay bz az by_)) (term cy (minor az bx ax bz)))
      (term cz (minor ax by_ ay bx)))
  | _ => None
  end.

Section Sizes.
Local Infix "+" := (FOp Plus).
Local Infix "*" := (FOp Times).
Let square d := leaf_expr d * leaf_expr d.
Let length d := FAbs (leaf_expr d).

(** In the plane, the magnitudes of the two terms. In space, the 1-norm of the last vector times the
    squared norms of the others. The floors cover underflow. *)
Definition orientation_size (vectors : list (list difference)) : fexpr :=
  match vectors with
  | [[ax; ay]; [bx; by_]] =>
    FAbs (leaf_expr ax * leaf_expr by_) + FAbs (leaf_expr ay * leaf_expr bx) + FConst 1 (-900)
  | [[ax; ay; az]; [bx; by_; bz]; [cx; cy; cz]] =>
    (length cx + length cy + (length cz + FConst 1 (-300))) *
    (square ax + square ay + square az + (square bx + square by_ + (square bz + FConst 1 (-600))))
  | _ => FConst 0 0
  end.
End Sizes.

Section Bound.
Variable xs : list double.
Local Notation val := (value_of xs).
Local Notation at_ d := (real (leaf xs d)).

(** Thanks to subnormals, the error of a difference is relative even where it underflows. *)
Lemma leaf_error d : finite (leaf xs d) ->
  Rabs (at_ d - exact_difference xs d) <= roundoff * Rabs (at_ d).
Proof.
  intros Fleaf. rewrite (proj2 (leaf_finite xs d Fleaf)).
  assert (exists eps, Rabs eps <= u_ro radix2 53 /\
    exact_difference xs d = rnd (exact_difference xs d) * (1 + eps)) as (eps & Heps & Hexact).
  { unfold exact_difference. destruct (subtrahend d).
    - apply FLT_plus_error_N_round_ex; [easy | | apply generic_format_opp];
        apply (generic_format_B2R 53 1024).
    - exists 0. rewrite rnd_real, Rabs_R0. split; [apply u_ro_pos | ring]. }
  set (v := rnd _) in *. rewrite Hexact. replace (v - _) with (- (v * eps)) by ring.
  change (u_ro radix2 53) with (/ 2 * / 4503599627370496) in Heps.
  rewrite Rabs_Ropp, Rabs_mult. generalize (Rmult_le_compat_l _ _ _ (Rabs_pos v) Heps). lra.
Qed.

Let minor_error a b c d w :
  finite (leaf xs a) -> finite (leaf xs b) -> finite (leaf xs c) -> finite (leaf xs d) ->
  Rabs (at_ a) * Rabs (at_ b) + Rabs (at_ c) * Rabs (at_ d) <= w -> lowest <= 4 * w ->
  let (l, r) := (rnd (at_ a * at_ b), rnd (at_ c * at_ d)) in
  Rabs l <= 1.001 * w /\ Rabs r <= 1.001 * w /\ Rabs (rnd (l - r)) <= 1.001 * w /\
  Rabs (rnd (l - r) - determinant (minor a b c d) xs) <= 4.006 * roundoff * (1.001 * w).
Proof.
  intros Ea%leaf_error Eb%leaf_error Ec%leaf_error Ed%leaf_error Hw Hlowest.
  rewrite <- (Rmult_1_l roundoff) in Eb, Ed.
  destruct (product_error _ _ _ _ _ 1 ltac:(lra) Ea (Rle_refl _) Eb) as [Hl El].
  destruct (product_error _ _ _ _ _ 1 ltac:(lra) Ec (Rle_refl _) Ed) as [Hr Er].
  clear Ea Eb Ec Ed. destruct tiny_negligible. cbn [determinant minor exact on_reals].
  set (l := rnd (at_ a * _)) in *. set (r := rnd (at_ c * _)) in *.
  assert (0 <= Rabs (at_ a) * Rabs (at_ b) /\ 0 <= Rabs (at_ c) * Rabs (at_ d))
    by (split; apply Rmult_le_pos; apply Rabs_pos).
  assert (Hrounding := rounding (l - r) (1.0002 * w) ltac:(two_sided)). two_sided.
Qed.

(** A finite size shows that nothing overflowed, and bounds the error. *)
Definition size_covers (p : polynomial) (size : double) : Prop :=
  unsigned size /\
  (finite size -> finite (val (poly_expr p)) /\ lowest <= 2 * real size /\
     Rabs (real (val (poly_expr p)) - determinant p xs) <= 4.1 * roundoff * real size).

Let plane_bounds ax ay bx by_ :
  size_covers (minor ax by_ ay bx) (val (orientation_size [[ax; ay]; [bx; by_]])).
Proof.
  destruct (power_of_two (-900)) as (_ & Hfloor & Ufloor); [lia|].
  unfold size_covers. cbn [orientation_size minor poly_expr value_of].
  fold (leaf xs ax) (leaf xs ay)
    (leaf xs bx) (leaf xs by_).
  set (l := on_doubles Times (leaf xs ax) _). set (r := on_doubles Times (leaf xs ay) _).
  assert (Usum := unsigned_add _ _ (unsigned_abs l) (unsigned_abs r)).
  split; [exact (unsigned_add _ _ Usum Ufloor)|]. cbn [on_doubles].
  intros (Fsum & _ & _ & Hsize)%add_up_to; [|assumption ..].
  destruct (add_up_to _ _ (unsigned_abs l) (unsigned_abs r) Fsum) as (Fl & Fr & Hpositive & Hsum).
  apply dadd_finite in Fsum as (_ & _ & Hrounded). rewrite !abs_finite, !abs_real, Hfloor in *.
  destruct (operation_rounds Minus l r Fl Fr) as [Fdet Hdet].
  { eapply Rle_lt_trans; [|apply (magnitude_in_range (Babs l ⊕ Babs r))].
    rewrite Hrounded, <- round_NE_abs by typeclasses eauto. apply rnd_le. cbn [on_reals].
    clear. split_Rabs; lra. }
  cbn [on_doubles on_reals] in Fdet, Hdet. rewrite Hdet. split; [exact Fdet|].
  destruct (operation_finite _ _ _ Fl) as (Fax & Fby & Hl), (operation_finite _ _ _ Fr)
    as (Fay & Fbx & Hr). fold l in Hl. fold r in Hr. cbn [on_reals] in Hl, Hr.
  assert (Hterm : forall a b,
    Rabs a * Rabs b <= (1 + roundoff) * Rabs (rnd (a * b)) + roundoff * tiny).
  { intros a b. rewrite <- Rabs_mult. generalize (rnd_error_with_underflow (a * b)),
      (Rabs_triang_inv (a * b) (rnd (a * b))). rewrite (Rabs_minus_sym (a * b)). lra. }
  set (size := real (_ ⊕ nearest_double _ _)) in *. rewrite Hl, Hr in *. destruct tiny_negligible.
  generalize (Hterm (at_ ax) (at_ by_)), (Hterm (at_ ay) (at_ bx)). intros.
  destruct (minor_error ax by_ ay bx (1.001 * size)) as (_ & _ & _ & Herror); try assumption; lra.
Qed.

(** A term of the triple product, where [squares] is about the sum of six squares. *)
Let term_error e a b c d squares size :
  finite (leaf xs e) -> finite (leaf xs a) -> finite (leaf xs b) -> finite (leaf xs c) ->
  finite (leaf xs d) -> lowest <= squares < pow2 1024 ->
  at_ a * at_ a + at_ b * at_ b + at_ c * at_ c + at_ d * at_ d <= 1.001 * squares ->
  Rabs (at_ e) * squares <= 1.001 * size -> lowest <= 2 * size -> size < pow2 1024 ->
  let term := Op Times (Leaf e []) (minor a b c d) in
  finite (val (poly_expr term)) /\
  Rabs (real (val (poly_expr term))) <= 0.502 * (Rabs (at_ e) * squares) + tiny /\
  Rabs (real (val (poly_expr term)) - determinant term xs) <=
    3.02 * roundoff * (Rabs (at_ e) * squares) + tiny.
Proof.
  intros Fe Fa Fb Fc Fd Hrange Hsquares Hsize Hlowest Hmax. destruct tiny_negligible.
  assert (Hmean : forall x y, 2 * (Rabs x * Rabs y) <= x * x + y * y).
  { clear. intros x y. generalize (Rle_0_sqr (x - y)), (Rle_0_sqr (x + y)). unfold Rsqr.
    split_Rabs; lra. }
  destruct (minor_error a b c d (0.5005 * squares)) as (Hl & Hr & Hn & En); try assumption;
    [generalize (Hmean (at_ a) (at_ b)), (Hmean (at_ c) (at_ d)); lra | lra|].
  destruct (operation_rounds Times _ _ Fa Fb) as [Fl Rl]; [cbn [on_reals]; lra|].
  destruct (operation_rounds Times _ _ Fc Fd) as [Fr Rr]; [cbn [on_reals]; lra|].
  destruct (operation_rounds Minus _ _ Fl Fr) as [Fn Rn]; [rewrite Rl, Rr; cbn [on_reals]; lra|].
  rewrite Rl, Rr in Rn.
  destruct (product_error _ _ _ _ _ 4.006 ltac:(lra) (leaf_error e Fe) Hn En) as [Ht Et].
  destruct (operation_rounds Times _ _ Fe Fn) as [Ft Rt]; [rewrite Rn; cbn [on_reals]; lra|].
  rewrite Rn in Rt. cbn [on_reals] in Rt. intros term. split; [exact Ft|].
  rewrite (Rt : real (val (poly_expr term)) = _).
  change (determinant term xs) with (exact_difference xs e * determinant (minor a b c d) xs).
  generalize (Rmult_le_pos _ squares (Rabs_pos (at_ e)) ltac:(lra)). lra.
Qed.

Let space_bounds ax ay az bx by_ bz cx cy cz p :
  let vectors := [[ax; ay; az]; [bx; by_; bz]; [cx; cy; cz]] in
  orientation_of vectors = Some p -> size_covers p (val (orientation_size vectors)).
Proof.
  intros vectors [= <-]. destruct tiny_negligible as [Htiny Hnegligible].
  destruct (power_of_two (-300)) as (_ & Hlow & Ulow); [lia|].
  destruct (power_of_two (-600)) as (_ & Hlower & Ulower); [lia|].
  assert (Usquare := fun x => unsigned_mul x x eq_refl).
  unfold size_covers. cbn [vectors orientation_size value_of on_doubles].
  change (val (leaf_expr ?d)) with (leaf xs d).
  set (length := Babs _ ⊕ _ ⊕ _). set (squares := _ ⊗ _ ⊕ _ ⊕ _ ⊕ _).
  assert (Ulength : unsigned length) by (unfold length; auto using unsigned_add, unsigned_abs).
  assert (Usquares : unsigned squares) by (unfold squares; auto 6 using unsigned_add).
  split; [now apply unsigned_product|].
  intros (Flength & Fsquares & Hpositive & Hsize)%mul_up_to; [|assumption ..].
  assert (Hmax := magnitude_in_range (length ⊗ squares)).
  set (size := real (length ⊗ squares)) in *.
  assert (Hlength : (finite (leaf xs cx) /\ finite (leaf xs cy) /\ finite (leaf xs cz)) /\
    Rabs (at_ cx) + Rabs (at_ cy) + Rabs (at_ cz) + pow2 (-300) <= 1.0001 * real length).
  { generalize (bpow_le radix2 (-900) (-300) ltac:(lia)). unfold length in *. clear Hsize Hmax.
    repeat match goal with F : finite (_ ⊕ _) |- _ =>
      apply add_up_to in F as (? & ? & ? & ?); [|auto using unsigned_add, unsigned_abs ..] end.
    rewrite !abs_finite, !abs_real, Hlow in *. split; [tauto|].
    generalize (Rabs_pos (at_ cz)). lra. }
  assert (Hsquares : Forall (fun d => finite (leaf xs d)) [ax; ay; az; bx; by_; bz] /\
    at_ ax * at_ ax + at_ ay * at_ ay + at_ az * at_ az + at_ bx * at_ bx + at_ by_ * at_ by_ +
    at_ bz * at_ bz + pow2 (-600) <= 1.0001 * real squares).
  { generalize (bpow_le radix2 (-900) (-600) ltac:(lia)). unfold squares in *.
    clear Hsize Hmax Hlength Flength.
    repeat match goal with
    | F : finite (_ ⊕ _) |- _ =>
      apply add_up_to in F as (? & ? & ? & ?); [|auto 6 using unsigned_add ..]
    | F : finite (?x ⊗ ?x) |- _ => apply (rounded_up_to Times x x (Usquare x)) in F
      as (? & _ & ? & ?)
    end.
    cbn [on_reals on_doubles] in *. rewrite Hlower in *. split; [now repeat constructor | lra]. }
  destruct Hlength as [(Fcx & Fcy & Fcz) Hlength], Hsquares as [Fleaves Hsquares].
  rewrite !Forall_cons_iff in Fleaves. destruct Fleaves as (Fax & Fay & Faz & Fbx & Fby & Fbz & _).
  generalize (Rle_0_sqr (at_ ax)), (Rle_0_sqr (at_ ay)), (Rle_0_sqr (at_ az)), (Rle_0_sqr (at_ bx)),
    (Rle_0_sqr (at_ by_)), (Rle_0_sqr (at_ bz)), (magnitude_in_range squares).
  unfold Rsqr. intros ? ? ? ? ? ? ?. apply unsigned_real in Usquares.
  assert (Hfloor : 2 * lowest <= pow2 (-600)).
  { change 2 with (pow2 1). rewrite <- bpow_plus. apply bpow_le. lia. }
  assert (Hfloors : lowest <= pow2 (-300) * (1.0001 * real squares)).
  { change (-900)%Z with (-300 + -600)%Z. rewrite bpow_plus.
    apply Rmult_le_compat_l; [apply bpow_ge_0 | lra]. }
  apply (Rmult_le_compat_r _ _ _ Usquares) in Hlength.
  generalize (Rmult_le_pos _ _ (Rabs_pos (at_ cx)) Usquares),
    (Rmult_le_pos _ _ (Rabs_pos (at_ cy)) Usquares),
      (Rmult_le_pos _ _ (Rabs_pos (at_ cz)) Usquares).
  intros ? ? ?.
  assert (Hterm := fun e a b c d Fe Fa Fb Fc Fd Hsum Hscaled =>
    term_error e a b c d (real squares) size Fe Fa Fb Fc Fd ltac:(lra) Hsum Hscaled
      ltac:(lra) Hmax).
  destruct (Hterm cx ay bz az by_ Fcx Fay Fbz Faz Fby) as (Fx & Hx & Ex); [lra ..|].
  destruct (Hterm cy az bx ax bz Fcy Faz Fbx Fax Fbz) as (Fy & Hy & Ey); [lra ..|].
  destruct (Hterm cz ax by_ ay bx Fcz Fax Fby Fay Fbx) as (Fz & Hz & Ez); [lra ..|]. clear Hterm.
  revert Fx Hx Ex Fy Hy Ey Fz Hz Ez.
  generalize (Op Times (Leaf cx []) (minor ay bz az by_)),
    (Op Times (Leaf cy []) (minor az bx ax bz)), (Op Times (Leaf cz []) (minor ax by_ ay bx)).
  intros tx ty tz. unfold determinant. cbn [poly_expr value_of exact on_reals].
  generalize (val (poly_expr tx)), (val (poly_expr ty)), (val (poly_expr tz)).
  intros x y z Fx Hx Ex Fy Hy Ey Fz Hz Ez. clear Hsquares.
  assert (Hfirst := rounding (real x + real y) (0.503 * size) ltac:(two_sided)).
  assert (Hsecond := rounding (rnd (real x + real y) + real z) (0.504 * size) ltac:(two_sided)).
  destruct (operation_rounds Plus x y Fx Fy) as [Fsum Rsum];
    [apply Rle_lt_trans with size; [cbn [on_reals]; two_sided | easy]|].
  destruct (operation_rounds Plus _ z Fsum Fz) as [Fdet ->]; rewrite Rsum; cbn [on_reals];
    [apply Rle_lt_trans with size; [two_sided | easy]|].
  split; [exact Fdet | two_sided].
Qed.

Theorem orientation_size_covers vectors p : orientation_of vectors = Some p ->
  size_covers p (val (orientation_size vectors)).
Proof.
  intros Hp. pose proof Hp as Hform. unfold orientation_of in Hform. by_form Hform.
  - injection Hform as <-. apply plane_bounds.
  - now apply space_bounds.
Qed.
End Bound.
