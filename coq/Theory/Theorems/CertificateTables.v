(** The tests that the checkers of both dimensions begin with. *)
(* bytecode: org.plumbline.certificate.Tables.areFinite *)
(* bytecode: org.plumbline.certificate.Tables.areIndices *)
(* bytecode: org.plumbline.certificate.Tables.halfLookBack *)
From Coq Require Import List ZArith Lia.
From Plumbline Require Import Trusted.Jvm.Loops Trusted.Certificates Delaunay.Local
  Checker.Running Bytecode.CertificateTables.
Import ListNotations.
Open Scope Z_scope.

Lemma areFinite_tests h a xs : doubles_at h a xs ->
  accepts_only_if Tables_areFinite [Array a] h
    (each 0 (size xs) (fun k => finite (double_of xs k))).
Proof. intros Hat. pose proof (doubles_size _ _ _ Hat). now scan tt. Qed.

Lemma areIndices_tests h a zs low high bound : ints_at h a zs -> 0 <= low -> high <= size zs ->
  accepts_only_if Tables_areIndices [Array a; Int low; Int high; Int bound] h
    (table zs low high (int_of zs) bound).
Proof. intros Hat. pose proof (ints_size _ _ _ Hat). unfold table. now scan tt. Qed.

Lemma halfLookBack_tests h a zs count : ints_at h a zs -> 0 <= count <= size zs ->
  table zs 0 count (int_of zs) count ->
  accepts_only_if Tables_halfLookBack [Array a; Int count] h
    (2 * size (looking_back (int_of zs) count) = count).
Proof.
  intros Hat Hcount Htable. pose proof (ints_size _ _ _ Hat). run tt.
  pose (found i := size (looking_back (int_of zs) i)).
  loop (fun i => [(3%N, Int i); (2%N, Int (found i))]) (fun _ : Z => h)
    (fun i => 0 <= found i <= i /\ i <= count) (fun i => count - i) 0; [easy ..|].
  intros i Hi IH. step; follow_paths tt.
  - assert (Hfound : found (i + 1) = found i - (int_of zs i - i) / 2147483648).
    { unfold found, looking_back, size. rewrite range_more, filter_app, app_length by lia.
      cbn [filter]. destruct (Z.ltb_spec (int_of zs i) i); cbn [length]; arithmetic. }
    again IH (i + 1); arithmetic.
  - fold (found count). replace i with count in * by lia. lia.
Qed.

(** The checkers of Delaunay triangulations refuse a coordinate that is NaN or infinite. *)
Theorem areFinite_sound h a xs : doubles_at h a xs ->
  accepts_only_if Tables_areFinite [Array a] h (Forall finite xs).
Proof.
  intros Hat. exact (accepts_weaken _ _ _ _ _ (all_finite xs) (areFinite_tests _ _ _ Hat)).
Qed.
